import { shortened } from '../../text/shortened.ts';
import { tidy } from '../tidy.ts';
import type { Font, Pen } from './pen.ts';

const graphemes = new Intl.Segmenter();
/** More than a page's width holds, so that what cannot be shown is never measured. */
const MOST_LETTERS_A_LINE = 500;
const FIRST_MEASURED = 64;

/** A text's width, or that of a start which is already over `limit`: a long word is slow to measure. */
export function widthUpTo(pen: Pen, text: string, font: Font, limit: number): number {
  for (let count = FIRST_MEASURED; count < text.length; count *= 2) {
    const width = pen.widthOf([...text].slice(0, count).join(''), font);
    if (width > limit) return width;
  }
  return pen.widthOf(text, font);
}

/** The longest start of a text that fits, in whole letters and never empty. */
function fittingStart(pen: Pen, text: string, font: Font, width: number): string {
  let start = '';
  for (const { segment } of graphemes.segment(text)) {
    if (start !== '' && pen.widthOf(start + segment, font) > width) break;
    start += segment;
  }
  return start;
}

/** The last space up to an index, but not the one in "96 1/2", which would then read as two sizes. */
function lastBreak(text: string, upTo: number): number {
  const space = text.lastIndexOf(' ', upTo);
  const isInSize = space > 0 && /^\d \d+\/\d/.test(text.slice(space - 1, space + 6));
  return isInSize && text.lastIndexOf(' ', space - 1) > 0 ? text.lastIndexOf(' ', space - 1) : space;
}

/** Breaks a text into lines, inside a word only if it must. `ending` ends the last if more would follow. */
export function wrap(pen: Pen, text: string, font: Font, width: number, mostLines = Infinity, ending = '…'): string[] {
  const lines: string[] = [];
  let rest = pen.printable(tidy(shortened(text, mostLines * MOST_LETTERS_A_LINE)), font);
  while (widthUpTo(pen, rest, font, width) > width) {
    if (lines.length + 1 >= mostLines) {
      return [...lines, `${fittingStart(pen, rest, font, width - pen.widthOf(ending, font)).trimEnd()}${ending}`];
    }
    const start = fittingStart(pen, rest, font, width);
    const space = lastBreak(rest, start.length);
    const end = space > 0 ? space : start.length;
    lines.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return [...lines, rest];
}

export const shorten = (pen: Pen, text: string, font: Font, width: number): string =>
  wrap(pen, text, font, width, 1)[0];
