import { InvalidArgumentError, Option } from 'commander';
import type { Kind } from '../../domain/job/job.ts';
import { UNITS, type Unit } from '../../domain/measures/units.ts';

/** How to read a list. Each answers a question that the reader may put. */
export interface ListFlags {
  unit?: Unit;
  decimalMark?: 'point' | 'comma' | '.' | ',';
  sheet?: string[];
  headerRow?: string[];
  column?: string[];
  readRow?: string[];
  skipRow?: string[];
  acceptSizes?: boolean;
  encoding?: string;
  kind?: Kind;
}

/** What a job file would say, for planning straight from a list. */
export interface JobFlags {
  stock?: string[];
  stockSheet?: string[];
  stockColumn?: string[];
  kerf?: string;
  trim?: string;
  minRemnant?: string;
  stages?: number;
  stations?: number;
}

const repeatable = (flags: string, help: string): Option =>
  new Option(flags, help).argParser((value, earlier: string[] | undefined) => [...(earlier ?? []), value]);

function encoding(name: string): string {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new InvalidArgumentError('It must be an encoding such as utf-8, windows-1252 or macintosh.');
  }
}

export const listFlags = (): Option[] =>
  [
    new Option('--unit <unit>', "the unit of the list's numbers that state none").choices(UNITS),
    new Option('--decimal-mark <mark>', 'settles whether 1.200 is 1.2 or 1200').choices(['point', 'comma', '.', ',']),
    repeatable('--sheet <name>', 'read this sheet, by name or number; repeatable'),
    repeatable('--header-row <n>', 'the row of the headers, or "none"'),
    repeatable('--column <A=role>', 'what a column holds: C=width, C=width:cm or C=ignore; repeatable'),
    repeatable('--read-row <n>', 'read a row that looks like a total; repeatable'),
    repeatable('--skip-row <n>', 'leave a row out; repeatable'),
    new Option('--accept-sizes', 'sizes that look wrong are meant'),
    new Option('--encoding <name>', 'of a text file with no byte-order mark').argParser(encoding),
    new Option('--kind <kind>', 'slab or roll (default: roll if there is no width)').choices(['slab', 'roll']),
  ].map((flag) => flag.helpGroup('Reading a list:'));

export const jobFlags = (count: (text: string) => number): Option[] =>
  [
    repeatable('--stock <size|file>', '2900x1800, Carrara=2.9x1.8m:4 for four of them, or a stock list; repeatable'),
    repeatable('--stock-sheet <name>', 'the sheet of the stock list; repeatable'),
    repeatable('--stock-column <A=role>', 'what a column of the stock list holds; repeatable'),
    new Option('--kerf <length>', 'what the blade removes, in mm unless a unit is typed'),
    new Option('--trim <length>', 'the margin lost at each edge'),
    new Option('--min-remnant <size>', 'the smallest leftover to keep, such as 600x200'),
    new Option('--stages <n>', 'the most stages of cuts').argParser(count),
    new Option('--stations <n>', 'the most stacks open at once').argParser(count),
  ].map((flag) => flag.helpGroup('Planning a list:'));

/** The names of those that were given, such as "--kerf". */
export const listFlagsIn = (flags: ListFlags & JobFlags): string[] =>
  [...jobFlags(Number), ...listFlags()].flatMap((flag) => (flag.attributeName() in flags ? `--${flag.name()}` : []));
