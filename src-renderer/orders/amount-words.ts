import { ROLL_WIDTH, type Kind } from '../../src-main/domain/job/job.ts';
import { countFor, lengthWanted, type Amount } from '../../src-main/domain/records/amount.ts';
import { measureIn, showFigure, worthOf } from '../../src-main/domain/records/amount-text.ts';
import type { OrderLine } from '../../src-main/domain/records/order.ts';
import { format, t } from '../text/index.ts';

/** A running length in metres or feet, with no unit. */
export const runFigure = (length: number): string =>
  showFigure(length / worthOf(measureIn(format.notation), 'length'), format.notation);

export const runningLength = (length: number): string => `${runFigure(length)}\u00a0${format.measure('roll')}`;

/** "63 m of 600–1200 × 70", "123 pieces of 600 × 600"; and `brief`, without what the row's cells say. */
export function outcomeOf({ length, width }: OrderLine, amount: Amount, kind: Kind): { full: string; brief: string } {
  const { of } = t.topEditor.amounts;
  const breadth = kind === 'roll' && amount.by === 'length' ? ROLL_WIDTH : width;
  if (typeof length !== 'number' || typeof breadth !== 'number') return { full: '…', brief: '…' };
  const size = { length, width: breadth };
  if (amount.by === 'area') {
    const pieces = t.app.pieces(countFor(amount, size));
    return { full: of(pieces, format.size(kind, size)), brief: pieces };
  }
  const [total, least] = [
    runningLength(lengthWanted(amount)),
    amount.least === length ? '' : `${format.length(amount.least)}–`,
  ];
  return { full: of(total, least + format.size(kind, size)), brief: of(total, least + format.length(length)) };
}
