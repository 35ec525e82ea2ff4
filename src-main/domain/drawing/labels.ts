import type { Point } from '../measures/geometry.ts';
import { centreOf, rectAround, type Rect } from './rect.ts';

/** Of text or of its room: the way that the text reads, and square to that. */
export interface Extent {
  along: number;
  across: number;
}

/** One wording of a caption: the ways to break it into lines, best first, and its type sizes, largest first. */
export interface Form<Line> {
  ways: Line[][];
  sizes: readonly number[];
}

/** How a painter sets type. */
export interface Typesetting<Line> {
  /** At a type size of 1. */
  extentOf(lines: Line[], form: Form<Line>): Extent;
  /** What these lines may take of a shape. */
  roomIn(shape: Extent, lines: Line[]): Extent;
}

/** Text that lies wholly inside its shape. */
export interface Label<Line> {
  lines: Line[];
  size: number;
  /** Reads from the bottom up. */
  turned: boolean;
  bounds: Rect;
}

/** Turned text is harder to read, so it must be this much larger. */
const GAIN_TO_TURN = 1.3;

function fitForm<Line>(form: Form<Line>, rect: Rect, type: Typesetting<Line>, turned: boolean): Label<Line> | null {
  const shape = turned ? { along: rect.height, across: rect.width } : { along: rect.width, across: rect.height };
  for (const lines of form.ways) {
    const [{ along, across }, room] = [type.extentOf(lines, form), type.roomIn(shape, lines)];
    const size = form.sizes.find((own) => own * along <= room.along && own * across <= room.across);
    if (!size) continue;
    const [width, height] = turned ? [across, along] : [along, across];
    return { lines, size, turned, bounds: rectAround(centreOf(rect), size * width, size * height) };
  }
  return null;
}

/** The first form that fits in the middle of a rectangle, as large as it can be. Null if none does. */
export function fitLabel<Line>(forms: Iterable<Form<Line>>, rect: Rect, type: Typesetting<Line>): Label<Line> | null {
  for (const form of forms) {
    const level = fitForm(form, rect, type, false);
    const toBeat = GAIN_TO_TURN * (level?.size ?? 0);
    const turned = form.sizes[0] > toBeat ? fitForm(form, rect, type, true) : null;
    if (turned && turned.size > toBeat) return turned;
    if (level) return level;
  }
  return null;
}

/** The middle of one of a label's lines. `leading` is from line to line, in ems. */
export function lineCentre({ lines, size, turned, bounds }: Label<unknown>, index: number, leading: number): Point {
  const [{ x, y }, shift] = [centreOf(bounds), leading * size * (index - (lines.length - 1) / 2)];
  return turned ? { x: x + shift, y } : { x, y: y + shift };
}
