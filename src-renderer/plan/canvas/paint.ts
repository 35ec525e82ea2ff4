import type { Measure } from './fit-label.ts';

export const FONT = '"Inter Variable", system-ui, sans-serif';
export const fontWeight = (strong: boolean): string => (strong ? '600' : '400');

/** The theme's colours, as a canvas needs them. */
export interface Paint {
  muted: string;
  trim: string;
  waste: string;
  remnant: string;
  onStone: string;
  hatch: HTMLCanvasElement;
}

/** Stone is light in both themes, so these marks on it are the same in both. */
export const MARKS = {
  chosen: '#1747c9',
  halo: '#ffffff',
  defect: '#b3261e',
  defectFill: '#f6c9c4',
  sawable: '#1b6e3c',
  sawableFill: '#c9ecd5',
};

function hatchTile(colour: string): HTMLCanvasElement {
  const tile = Object.assign(document.createElement('canvas'), { width: 8, height: 8 });
  const context = tile.getContext('2d');
  if (context) {
    context.strokeStyle = colour;
    context.stroke(new Path2D('M-2 2L2 -2M0 8L8 0M6 10L10 6'));
  }
  return tile;
}

export function readPaint(): Paint {
  const style = getComputedStyle(document.documentElement);
  const colour = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  return {
    muted: colour('muted'),
    trim: colour('stone-trim'),
    waste: colour('stone-waste'),
    remnant: colour('stone-remnant'),
    onStone: colour('on-stone'),
    hatch: hatchTile(colour('stone-hatch')),
  };
}

/** Measures each text once. Make a new one when a font has loaded. */
export function createMeasure(): Measure {
  const context = document.createElement('canvas').getContext('2d');
  const widths = new Map<string, number>();
  return ({ text, strong }) => {
    // Every digit counts as the widest, so that like pieces get like labels.
    const sample = text.replace(/\d/g, '4');
    const key = fontWeight(strong) + sample;
    let width = widths.get(key);
    if (width === undefined && context) {
      context.font = `${fontWeight(strong)} 12px ${FONT}`;
      // Hinting makes text a little wider at some sizes than at others.
      widths.set(key, (width = (context.measureText(sample).width / 12) * 1.02));
    }
    return width ?? Infinity;
  };
}
