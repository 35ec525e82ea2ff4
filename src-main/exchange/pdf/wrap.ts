import { tidy } from '../tidy.ts';
import type { Font, Pen } from './pen.ts';

const graphemes = new Intl.Segmenter();

/** The longest start of a text that fits, in whole letters and never empty. */
function fittingStart(pen: Pen, text: string, font: Font, width: number): string {
  let start = '';
  for (const { segment } of graphemes.segment(text)) {
    if (start !== '' && pen.widthOf(start + segment, font) > width) break;
    start += segment;
  }
  return start;
}

/** Breaks a text into lines, inside a word only if it must. An ellipsis ends the last if more would follow. */
export function wrap(pen: Pen, text: string, font: Font, width: number, mostLines = Infinity): string[] {
  const lines: string[] = [];
  let rest = pen.printable(tidy(text), font);
  while (pen.widthOf(rest, font) > width) {
    if (lines.length + 1 >= mostLines) {
      return [...lines, `${fittingStart(pen, rest, font, width - pen.widthOf('…', font)).trimEnd()}…`];
    }
    const start = fittingStart(pen, rest, font, width);
    const space = rest.lastIndexOf(' ', start.length);
    const end = space > 0 ? space : start.length;
    lines.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return [...lines, rest];
}

export const shorten = (pen: Pen, text: string, font: Font, width: number): string =>
  wrap(pen, text, font, width, 1)[0];
