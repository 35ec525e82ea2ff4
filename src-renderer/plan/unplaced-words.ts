import { pieceOf, sizeInMetres, stackLabel, type Job } from '../../src-main/domain/job/job.ts';
import { groupBy, sum } from '../../src-main/domain/lists.ts';
import { labelOfChoice } from '../../src-main/domain/plan/chosen-seams.ts';
import { leftOutOf, type LeftOut } from '../../src-main/domain/plan/left-out.ts';
import type { Unplaced } from '../../src-main/domain/plan/plan.ts';
import { format, t } from '../text/index.ts';

export interface UnplacedLine {
  /** The entry whose reason is given. */
  first: Unplaced;
  name: string;
  detail: string;
}

function topsAndPieces(things: LeftOut[]): [tops: number, pieces: number] {
  const tops = things.filter(({ choice }) => choice).length;
  return [tops, sum(things, ({ quantity }) => quantity) - tops];
}

export function unplacedTitle(job: Job, unplaced: readonly Unplaced[]): string {
  const [tops, pieces] = topsAndPieces(leftOutOf(job, unplaced));
  return tops > 0 ? t.seams.unplaced(tops, pieces) : t.plan.unplaced(pieces);
}

function nameOf(job: Job, { reason, choice, quantity }: LeftOut): string {
  if (choice) return labelOfChoice(job, choice);
  const piece = pieceOf(job, reason.piece);
  return `${piece.label}${piece.lengths ? `, ${format.extent('roll', sizeInMetres('roll', piece))}` : ` ${t.plan.times(quantity)}`}`;
}

/** A top is one line. So is each stack of an order that waits, and not the same words for every piece. */
export function unplacedLines(job: Job, unplaced: readonly Unplaced[]): UnplacedLine[] {
  const stackOf = ({ reason }: LeftOut): string => pieceOf(job, reason.piece).stack;
  const groups = groupBy(leftOutOf(job, unplaced), (own) => (own.reason.cause?.waits ? stackOf(own) : own));
  return [...groups.values()].map((things) => {
    const [{ reason: first }, stack] = [things[0], stackLabel(job, stackOf(things[0]))];
    if (!first.cause?.waits) return { first, name: nameOf(job, things[0]), detail: stack };
    const [tops, pieces] = topsAndPieces(things);
    return { first, name: stack, detail: tops > 0 ? t.seams.topsAndPieces(tops, pieces) : t.app.pieces(pieces) };
  });
}
