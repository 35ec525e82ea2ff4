import { readList } from '../../src-main/domain/import/read-list.ts';
import { isSettled } from '../../src-main/domain/import/reading.ts';
import { toMm } from '../../src-main/domain/measures/length.ts';

/** A sheet drawn as text, with "|" between cells and " // " or a line break between rows. */
export const sheetOf = (text, rest = {}) => ({
  name: '',
  rows: text.split(/ \/\/ |\n/).map((line) => line.split('|')),
  ...rest,
});
export const readText = (text, choices = {}, type = 'pieces') => readList([sheetOf(text)], type, choices);
export const codes = (findings) => findings.map(({ code }) => code);

/** "Top 2200x600 *1" for each row, or else what keeps the list from being imported. */
export function outcome(reading) {
  if (!isSettled(reading)) return codes([...reading.problems, ...reading.questions, ...reading.badCells]).join(', ');
  return reading.rows
    .map(({ label, code, length, width, quantity }) =>
      `${label ?? code} ${toMm(length)}${width ? `x${toMm(width)}` : ''} *${quantity}`.trim(),
    )
    .join(', ');
}
