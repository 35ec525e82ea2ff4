import { CsvError, parse, type Options } from 'csv-parse/sync';
import { headerScore } from '../../domain/import/find-header.ts';
import { splitSize } from '../../domain/import/numbers.ts';
import { isBlankRow, type Sheet } from '../../domain/import/table.ts';
import { greatest, leastBy } from '../../domain/lists.ts';
import { MOST_FILE_ROWS, requireExtent } from './limits.ts';
import { Unreadable } from './unreadable.ts';

/** The likeliest first, where several would do: a comma is often a decimal mark. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_CHARACTERS = 20_000;
const LONGEST_LINE = 100_000;
/** Quotes are relaxed because an inch mark is one. */
const LENIENT: Options = { relax_quotes: true, relax_column_count: true, record_delimiter: ['\r\n', '\n', '\r'] };

/** Drops the spaces in `a, "b"`, which would make the quotes part of the value. */
const optionsFor = (delimiter: string): Options => ({ ...LENIENT, delimiter, ltrim: delimiter !== '\t' });

function findSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const trials = SEPARATORS.map((separator) => {
    const all = parse(sample, { ...optionsFor(separator), skip_records_with_error: true, to: 200 }) as string[][];
    const rows = all.filter((cells) => !isBlankRow(cells));
    const named = greatest(rows.slice(0, 50), (cells) => (cells.length > 1 ? headerScore(cells, 'pieces') : 0));
    return { separator, rows, named, split: rows.filter((cells) => cells.length > 1).length };
  });
  const best = leastBy(trials, ({ named }) => -named);
  if (best && best.named > 1) return best.separator;
  const most = greatest(trials, ({ split }) => split);
  const { separator } = trials.find(({ split }) => split * 2 >= most) ?? trials[0];
  if (separator !== ',') return separator;
  // One column of sizes with decimal commas has no separator at all.
  const lines = sample.trim().split(/[\r\n]+/);
  const isHeaded = !lines[0].includes(',') && headerScore([lines[0]], 'pieces') > 0;
  const isOneColumn = lines
    .slice(isHeaded ? 1 : 0)
    .every((line) => splitSize(line) || (isHeaded && /^\d+(,\d+)?\D*$/.test(line)));
  return isOneColumn ? '\t' : separator;
}

/** A spreadsheet may save a million empty rows after the list. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\r\n,;|\x1a\0'.includes(text[end - 1])) end--;
  return text.slice(0, end);
}

function requireShortLines(text: string): void {
  for (let start = 0; start + LONGEST_LINE < text.length; start += LONGEST_LINE)
    if (!/[\r\n]/.test(text.slice(start, start + LONGEST_LINE))) throw new Unreadable({ code: 'not-a-table' });
}

/** An export writes ="00412" to keep a spreadsheet from dropping the zeros. */
const unwrapped = (cell: string): string => /^="([^"]*)"$/.exec(cell)?.[1] ?? cell;

export function readCsv(whole: string): Sheet {
  // The line that declares the separator stays as a blank one, so that rows keep the numbers that an editor shows.
  const declared = /^"?sep=([^\r\n"])"?[,;\t]*(?=[\r\n])/i.exec(whole);
  const text = withoutEmptyEnd(whole.slice(declared?.[0].length ?? 0));
  if (text === '') throw new Unreadable({ code: 'empty-file' });
  requireShortLines(text);
  try {
    const separator = declared?.[1] ?? findSeparator(text);
    const rows = parse(text, { ...optionsFor(separator), to: MOST_FILE_ROWS + 1 }) as string[][];
    const used = greatest(rows, (cells) => cells.findLastIndex((cell) => cell !== '') + 1);
    requireExtent(rows.length, used);
    return { name: '', rows: rows.map((cells) => cells.slice(0, used).map(unwrapped)), separator };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const isOpen = error.code === 'CSV_QUOTE_NOT_CLOSED';
    throw new Unreadable(isOpen ? { code: 'open-quote', row: Number(error.records) } : { code: 'not-a-table' });
  }
}
