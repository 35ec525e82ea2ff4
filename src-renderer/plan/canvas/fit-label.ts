import { BADGE_HEIGHT } from './place-badges.ts';
import type { Rect } from './viewport.ts';

/** What there is to say of a plate, from the most needed to the least. */
export interface Caption {
  /** Empty for a plate that has no number. */
  number: string;
  size: string;
  name: string;
  note: string;
}

export interface Line {
  text: string;
  strong: boolean;
}

export interface Label {
  lines: Line[];
  fontSize: number;
  /** Reads from the bottom up. */
  turned: boolean;
  /** The room that the text takes, centred in its plate. */
  bounds: Rect;
}

/** The width of a line at a font size of one pixel. */
export type Measure = (line: Line) => number;

export const LINE_HEIGHT = 1.25;
const FONT_SIZES = [13, 11.5];
const SMALLEST_FONT_SIZES = [11.5, 10, 9];
const SHORTEST_NAME = 4;

/** A plate that can spare it leaves room at its ends for the numbers of the cuts there. */
const padding = (room: number): number => Math.max(2, Math.min(BADGE_HEIGHT * 0.75, (room - 30) / 5));

const strong = (...parts: string[]): Line => ({ text: parts.filter(Boolean).join(' · '), strong: true });
const plain = (text: string): Line => ({ text, strong: false });

/** Ways to word a caption, best first. The wordings in one group say the same. */
function* wordings({ number, name, size, note }: Caption): Iterable<{ ways: Line[][]; fontSizes: number[] }> {
  const named = (shown: string): Line[][] => [[strong(number, shown), plain(size)], [strong(number, shown, size)]];
  if (note) {
    const ways = [
      [strong(number, name), plain(size), plain(note)],
      [strong(number, name), plain(`${size} · ${note}`)],
    ];
    yield { ways: [...ways, [strong(number, name, size, note)]], fontSizes: FONT_SIZES };
  }
  yield { ways: named(name), fontSizes: [...FONT_SIZES, 10] };
  const letters = [...name];
  for (let kept = Math.floor(letters.length * 0.8); number && kept >= SHORTEST_NAME; kept = Math.floor(kept * 0.8)) {
    yield { ways: named(`${letters.slice(0, kept).join('').trimEnd()}…`), fontSizes: [11.5] };
  }
  yield { ways: number ? named('') : [[plain(size)]], fontSizes: SMALLEST_FONT_SIZES };
  yield { ways: [[strong(number || name)]], fontSizes: [10, 9] };
}

/** The fullest label that stays inside a plate, turned or shortened if need be. Null when not even a number fits. */
export function fitLabel(caption: Caption, plate: Rect, measure: Measure): Label | null {
  for (const { ways, fontSizes } of wordings(caption)) {
    for (const turned of [false, true]) {
      for (const lines of ways) {
        const widest = Math.max(...lines.map(measure));
        for (const fontSize of fontSizes) {
          const along = widest * fontSize;
          const across = fontSize * (1 + (lines.length - 1) * LINE_HEIGHT);
          const [roomAlong, roomAcross] = turned ? [plate.height, plate.width] : [plate.width, plate.height];
          if (along + 2 * padding(roomAlong) > roomAlong || across + lines.length * 1.5 > roomAcross) continue;
          const [width, height] = turned ? [across, along] : [along, across];
          const [x, y] = [plate.x + (plate.width - width) / 2, plate.y + (plate.height - height) / 2];
          return { lines, fontSize, turned, bounds: { x, y, width, height } };
        }
      }
    }
  }
  return null;
}
