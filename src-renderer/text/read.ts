import { readMoneyCell, readSideCell } from '../../src-main/domain/cell.ts';
import { parseLength } from '../../src-main/domain/length.ts';

export type NoSide = 'zero' | 'ambiguous' | 'tooLong' | 'unreadable';

function whyNoSide(text: string): NoSide {
  const length = parseLength(text);
  if (length === null) return /^\d+$/.test(text.trim()) ? 'tooLong' : 'unreadable';
  return length === 0 ? 'zero' : 'ambiguous';
}

/** Every length and amount that is typed on a screen is read here. */
export const read = { length: parseLength, sideCell: readSideCell, moneyCell: readMoneyCell, whyNoSide };
