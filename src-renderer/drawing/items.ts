import { pointOn, type Rect } from '../../src-main/domain/drawing/rect.ts';
import type { Point } from '../../src-main/domain/measures/geometry.ts';

/** Colours are CSS. */
interface Look {
  /** For finding it again. */
  name?: string;
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  dash?: number[];
  opacity?: number;
}

export type Path = Look & { points: Point[]; closed?: boolean };
export type RoundedRect = Look & Rect & { cornerRadius: number };
/** One line, centred on its point. */
export type Text = Look & Point & { text: string; fontSize: number; strong?: boolean; turned?: boolean };
/** All that a drawing on screen is made of, in pixels. Konva and SVG paint them alike. */
export type Item = Path | RoundedRect | Text;

export const FONT = '"Inter Variable", system-ui, sans-serif';
export const fontWeight = (strong?: boolean): string => (strong ? '600' : '400');
export const VEIN_LENGTH = 60;

export const COLOURS = {
  muted: 'var(--muted)',
  trim: 'var(--stone-trim)',
  waste: 'var(--stone-waste)',
  remnant: 'var(--stone-remnant)',
  ink: 'var(--on-stone)',
  /** A pattern, which each painter makes in its own way. */
  hatch: 'url(#hatch)',
  // Stone is light in both themes, so these marks on it are the same in both.
  chosen: '#1747c9',
  halo: '#ffffff',
  outside: '#33363b',
  defect: '#b3261e',
  defectFill: '#f6c9c4',
  sawable: '#1b6e3c',
  sawableFill: '#c9ecd5',
};

/** A line with a head at its end, as one stroke. */
export function arrow(from: Point, to: Point, head: number): Point[] {
  return [from, to, pointOn([to, from], head, head / 2), to, pointOn([to, from], head, -head / 2)];
}

/** The way of the vein: an arrow with a head at both ends. */
export function veinArrow(from: Point, length: number, stroke: string): Path {
  const to = { x: from.x + length, y: from.y };
  return { name: 'vein', points: [...arrow(to, from, 4).toReversed(), ...arrow(from, to, 4)], stroke };
}

/** The vein's name, and after it its arrow from `start`. */
export const veinMark = (text: string, start: Point): Item[] => [
  { text, x: start.x - 22, y: start.y, fontSize: 12, fill: COLOURS.muted },
  veinArrow(start, VEIN_LENGTH, COLOURS.muted),
];

/** The area between two outlines that run the same way round. */
export const around = (hole: Point[], outer: Point[]): Point[] => [...outer, outer[0], hole[0], ...hole.toReversed()];
