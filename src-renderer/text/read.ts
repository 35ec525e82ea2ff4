import { MAX_CENTS, readMoneyCell, readSideCell, type Cell } from '../../src-main/domain/records/cell.ts';
import type { Kind } from '../../src-main/domain/job/job.ts';
import { readUnit } from '../../src-main/domain/measures/read-length.ts';
import { readTypedLength, unitFor, type NoLength, type Scale } from '../../src-main/domain/measures/typed-length.ts';
import type { Notation } from '../../src-main/domain/measures/units.ts';
import { measureOf } from '../../src-main/text/figures.ts';

/** Shown after kept text that would read as a number now, so that it does not become one until it is typed again. */
export const STALE_MARK = '?';

/** `stale` is text that was kept under another unit, language or version, and may have meant something else. */
export type NoSide = NoLength | { cause: 'zero' | 'stale' };

/** Every length and amount that is typed on a screen is read here. */
export interface Reader {
  /** It may be zero. Null when the text is no length, or one over `most`. */
  length(text: string, scale?: Scale, most?: number): number | null;
  sideCell(text: string, scale?: Scale): Cell;
  /** Both sides of "1200 x 400" or "48 x 16 in". Null for any other kind of text. */
  sizeCells(text: string): [Cell, Cell] | null;
  moneyCell(text: string): Cell;
  /** In cents for a m², or a m of roll, whatever the shop prices by. */
  priceCell(text: string, kind: Kind): Cell;
  whyNoSide(kept: string, scale?: Scale): NoSide;
}

const unitAfter = (text: string): string | null => readUnit(text.replace(/^.*[\d¼-¾⅐-⅞]/, ''));

export function createReader({ unit, decimalMark }: Notation): Reader {
  const sideCell = (text: string, scale: Scale = 'side'): Cell => readSideCell(text, unitFor(scale, unit), scale);

  return {
    sideCell,
    length(text, scale = 'side', most) {
      const length = readTypedLength(text, unitFor(scale, unit), scale, most);
      return typeof length === 'number' ? length : null;
    },
    sizeCells(text) {
      const sides = text.split(/[x×*]|\b(?:by|por)\b/i).map((side) => side.trim());
      if (sides.length !== 2 || !/\d/.test(sides[0])) return null;
      const [length, width] = sides;
      const shared = unitAfter(length) ? null : unitAfter(width);
      return [sideCell(shared ? `${length} ${shared}` : length), sideCell(width)];
    },
    moneyCell: (text) => readMoneyCell(text, decimalMark),
    priceCell(text, kind) {
      const cell = readMoneyCell(text, decimalMark);
      if (typeof cell === 'string') return cell;
      const cents = Math.round(cell / measureOf(kind, unit).metres);
      return cents <= MAX_CENTS ? cents : text;
    },
    whyNoSide(kept, scale = 'side') {
      const text = kept.endsWith(STALE_MARK) ? kept.slice(0, -STALE_MARK.length) : kept;
      const length = readTypedLength(text, unitFor(scale, unit), scale);
      return typeof length === 'number' ? { cause: length === 0 ? 'zero' : 'stale' } : length;
    },
  };
}
