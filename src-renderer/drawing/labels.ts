import type { PlacedPiece } from '../../src-main/domain/drawing/drawn-layout.ts';
import { fitLabel, lineCentre, type Form, type Label } from '../../src-main/domain/drawing/labels.ts';
import { clearOfMarks, type Figure } from '../../src-main/domain/drawing/projection.ts';
import { crop, shorterSide, type Rect } from '../../src-main/domain/drawing/rect.ts';
import type { Caption, SceneWords } from '../../src-main/domain/drawing/scene.ts';
import type { Kind } from '../../src-main/domain/job/job.ts';
import { greatest } from '../../src-main/domain/lists.ts';
import { format, t } from '../text/index.ts';
import { COLOURS, FONT, fontWeight, type Item } from './items.ts';

export interface Line {
  text: string;
  strong: boolean;
}

export type ScreenLabel = Label<Line>;

/** The width of a line at a font size of one pixel. */
export type Measure = (line: Line) => number;

export const BADGE_HEIGHT = 17;
const LEADING = 1.25;
const SHORTEST_NAME = 4;

/** Of the bar along a piece's finished edge, which its label keeps off. */
export const barThickness = (piece: Rect): number => Math.min(3, shorterSide(piece) / 10);

/** A piece's note is its station, unless `noteOn` gives another. */
export const screenWords = (kind: Kind, noteOn?: (placed: PlacedPiece) => string | false): SceneWords => ({
  size: (size) => format.size(kind, size),
  number: String,
  pieceNote: (placed) => noteOn?.(placed) || t.plan.station(placed.stay.station),
  remnant: t.plan.remnant,
  defect: t.plan.defect,
});

/** A plate that can spare it leaves room at its ends for the numbers of the cuts there. */
const padding = (room: number): number => Math.max(2, Math.min(BADGE_HEIGHT * 0.75, (room - 30) / 5));

const strong = (...parts: string[]): Line => ({ text: parts.filter(Boolean).join(' · '), strong: true });
const plain = (text: string): Line => ({ text, strong: false });

/** From all of a caption down to its number alone. The name is shortened before it is dropped. */
function* forms({ number, name, size, note }: Caption): Iterable<Form<Line>> {
  const named = (shown: string): Line[][] => [[strong(number, shown), plain(size)], [strong(number, shown, size)]];
  if (note) {
    const ways = [
      [strong(number, name), plain(size), plain(note)],
      [strong(number, name), plain(`${size} · ${note}`)],
    ];
    yield { ways: [...ways, [strong(number, name, size, note)]], sizes: [13, 11.5] };
  }
  yield { ways: named(name), sizes: [13, 11.5, 10] };
  const letters = [...name];
  for (let kept = Math.floor(letters.length * 0.8); number && kept >= SHORTEST_NAME; kept = Math.floor(kept * 0.8)) {
    yield { ways: named(`${letters.slice(0, kept).join('').trimEnd()}…`), sizes: [11.5] };
  }
  yield { ways: number ? named('') : [[plain(size)]], sizes: [11.5, 10, 9] };
  yield { ways: [[strong(number || name)]], sizes: [10, 9] };
}

/** The fullest label that stays inside the part of a figure that is in sight. Null when not even a number fits. */
export function labelOf(figure: Figure, sight: Rect, measure: Measure): ScreenLabel | null {
  if (!figure.caption) return null;
  return fitLabel(forms(figure.caption), crop(clearOfMarks(figure, 2 * barThickness(figure.rect)), sight), {
    extentOf: (lines) => ({ along: greatest(lines, measure), across: 1 + (lines.length - 1) * LEADING }),
    roomIn: ({ along, across }, lines) => ({ along: along - 2 * padding(along), across: across - 1.5 * lines.length }),
  });
}

/** Over a photo it has a light ground, to be legible on any stone. */
export function labelItems(label: ScreenLabel, fill: string, overPhoto: boolean): Item[] {
  const { lines, size: fontSize, turned, bounds } = label;
  const texts = lines.map((line, index) => ({ ...line, ...lineCentre(label, index, LEADING), fontSize, turned, fill }));
  const ground = { x: bounds.x - 3, y: bounds.y - 2, width: bounds.width + 6, height: bounds.height + 4 };
  return overPhoto ? [{ ...ground, fill: COLOURS.halo, opacity: 0.82, cornerRadius: 3 }, ...texts] : texts;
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
