import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import { listsAsJob, type StockOffer } from '../../domain/import/list-job.ts';
import { readCount, readLengthCell, splitSize } from '../../domain/import/numbers.ts';
import { badInput } from '../../domain/faults/input-error.ts';
import type { Job, Kind } from '../../domain/job/job.ts';
import { parseJob } from '../../domain/job/job-file.ts';
import { fromMm, toMm } from '../../domain/measures/length.ts';
import type { StatedUnit } from '../../domain/measures/read-length.ts';
import { isListName, readInput, warn } from './files.ts';
import { refuseFlag } from './list-choices.ts';
import { readListFile } from './list-file.ts';
import type { JobFlags, ListFlags } from './list-flags.ts';

const FAULTS = {
  unreadable: 'is not a length such as 5, 0.5cm or 1/8in',
  'too-long': 'is over the limit of 1 km',
  ambiguous: 'is ambiguous; write it with no thousands mark, or with a fourth decimal',
};
/** Below these, a number with no unit was more likely meant in metres, centimetres or inches. */
const LEAST_BARE = { stock: fromMm(400), remnant: fromMm(10), saw: fromMm(1) };

/** The lengths of a flag's value, which share the last one's unit. */
function lengthsOf(flag: string, value: string, parts: string[], leastBare: number): number[] {
  const last = readLengthCell(parts[parts.length - 1], 'mm');
  const unit: StatedUnit | null = 'unit' in last ? last.unit : null;
  const lengths = parts.map((part) => {
    const reading = readLengthCell(part, unit ?? 'mm');
    return 'length' in reading ? reading.length : refuseFlag(flag, value, `"${part}" ${FAULTS[reading.cause]}`);
  });
  const longest = Math.max(...lengths);
  if (!unit && longest > 0 && longest < leastBare)
    refuseFlag(flag, value, 'that is very small in mm; write its unit, such as mm, cm, m or in');
  return lengths;
}

function sidesOf(flag: string, value: string, size: string, kind: Kind, leastBare: number): number[] {
  const parts = splitSize(size) ?? [size];
  if (parts.length === 3)
    refuseFlag(flag, value, 'write two sides; a quantity of stock follows a colon, as in 2900x1800:3');
  if (kind === 'slab' && parts.length === 1)
    refuseFlag(flag, value, 'the pieces have a width, so write a length and a width, as in 2900x1800');
  if (kind === 'roll' && parts.length === 2)
    refuseFlag(flag, value, 'the pieces have no width, so write one length, as in 6000');
  const sides = lengthsOf(flag, value, parts, leastBare);
  return sides.includes(0) ? refuseFlag(flag, value, 'a side cannot be 0') : sides;
}

/** "2900x1800", or in full "Carrara=2.9x1.8m:4". */
function typedStock(value: string, kind: Kind): StockOffer {
  const [, material = '', size, count] = /^(?:(.*)=)?([^:]*)(?::(.*))?$/s.exec(value) as (string | undefined)[];
  const [length, width = null] = sidesOf('--stock', value, size ?? '', kind, LEAST_BARE.stock);
  const quantity = count === undefined ? null : readCount(count);
  if (typeof quantity === 'string') refuseFlag('--stock', value, 'the quantity after the colon must be a whole number');
  return {
    ...{ length, width, quantity, material: material.trim() },
    ...{ code: '', thickness: null, cost: null, lot: '', location: '', remnant: false },
  };
}

function listedStock(path: string, kind: Kind, flags: ListFlags & JobFlags): StockOffer[] {
  const { unit, decimalMark, acceptSizes, encoding, stockSheet: sheet, stockColumn: column } = flags;
  const own = { unit, decimalMark, acceptSizes, encoding, sheet, column, kind: kind === 'slab' ? kind : flags.kind };
  const { reading, warnings } = readListFile(path, readInput(path), 'stock', own, true);
  if (reading.kind !== kind)
    refuseFlag('--stock', path, 'it lists slabs, but the pieces have no width; add --kind roll if both are rolls');
  warn(path, warnings);
  return reading.rows;
}

const isStockFile = (value: string): boolean => isListName(value) || existsSync(value);

/** The job that a piece list and the flags make. */
export function jobFromList(path: string, bytes: Uint8Array, flags: ListFlags & JobFlags): Job {
  const { reading, warnings } = readListFile(path, bytes, 'pieces', flags);
  const { kind, rows } = reading;
  const { stock, stages, stations, minRemnant } = flags;
  if (!stock) {
    const example = kind === 'slab' ? '2900x1800' : '6000';
    throw badInput(path, `a piece list names no stock; add --stock ${example}, or --stock with a stock list`);
  }
  if (kind === 'roll' && stages)
    refuseFlag('--stages', `${stages}`, 'the pieces have no width, and rolls have no stages');
  if (!stock.some(isStockFile)) {
    if (flags.stockSheet) refuseFlag('--stock-sheet', flags.stockSheet[0], 'no --stock is a file');
    if (flags.stockColumn) refuseFlag('--stock-column', flags.stockColumn[0], 'no --stock is a file');
  }
  warn(path, warnings);
  const [kerf, trim] = (['kerf', 'trim'] as const).map((name) => {
    const value = flags[name] ?? '0';
    return toMm(lengthsOf(`--${name}`, value, [value], LEAST_BARE.saw)[0]);
  });
  const [length, width] =
    minRemnant === undefined
      ? []
      : sidesOf('--min-remnant', minRemnant, minRemnant, kind, LEAST_BARE.remnant).map(toMm);
  const offers = stock.flatMap((value) =>
    isStockFile(value) ? listedStock(value, kind, flags) : typedStock(value, kind),
  );
  if (flags.kerf === undefined) warn(path, ['no --kerf is given, so the plan leaves no room for the blade']);
  if (new Set(offers.map(({ cost }) => cost === null)).size > 1)
    warn(path, ['stock with no cost is valued at the average rate of the rest']);
  return parseJob({
    ...listsAsJob(kind, rows, offers),
    ...{ name: parse(path).name, saw: { kerf, trim, stages }, stations },
    ...(length !== undefined && { minRemnant: { length, width } }),
  });
}
