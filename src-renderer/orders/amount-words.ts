import type { Kind } from '../../src-main/domain/job/job.ts';
import { countFor, lengthWanted, type Amount } from '../../src-main/domain/records/amount.ts';
import { measureIn, showFigure, worthOf } from '../../src-main/domain/records/amount-text.ts';
import type { OrderLine } from '../../src-main/domain/records/order.ts';
import { format, t } from '../text/index.ts';

/** A running length in metres or feet, with no unit. */
export const runFigure = (length: number): string =>
  showFigure(length / worthOf(measureIn(format.notation), 'length'), format.notation);

export const runningLength = (length: number): string => `${runFigure(length)}\u00a0${format.measure('roll')}`;

/** "63 m of 600–1200 × 70", "123 of 600 × 600". Empty while a size is missing. */
export function outcomeOf({ length, width }: OrderLine, amount: Amount, kind: Kind): string {
  const breadth = kind === 'roll' ? 1 : width;
  if (typeof length !== 'number' || typeof breadth !== 'number') return '';
  const size = { length, width: breadth };
  const [words, most] = [t.topEditor.amounts, format.size(kind, size)];
  if (amount.by === 'area') return kind === 'roll' ? '' : words.of(t.app.pieces(countFor(amount, size)), most);
  const least = amount.least === length ? '' : `${format.length(amount.least)}–`;
  return words.of(runningLength(lengthWanted(amount)), least + most);
}
