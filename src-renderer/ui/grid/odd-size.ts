import type { Cell } from '../../../src-main/domain/records/cell.ts';
import type { Kind } from '../../../src-main/domain/job/job.ts';
import { fromMm } from '../../../src-main/domain/measures/length.ts';
import { read } from '../../text/index.ts';

const [LEAST_SIDE, MOST_SLAB_SIDE] = [fromMm(10), fromMm(10_000)];

/** Whether a side suggests a number that was meant in another unit, or with another decimal mark. */
export function isOddSide(row: Record<'length' | 'width', Cell>, column: string, kind: Kind | undefined): boolean {
  if (column !== 'length' && column !== 'width') return false;
  const side = row[column];
  if (typeof side === 'string') return ['ambiguous', 'unlikely', 'too-long'].includes(read.whyNoSide(side).cause);
  return side < LEAST_SIDE || (kind !== 'roll' && side > MOST_SLAB_SIDE);
}
