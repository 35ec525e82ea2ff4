import { pieceOf } from '../../domain/job/job.ts';
import { parseJob, type JobFile } from '../../domain/job/job-file.ts';
import { sum } from '../../domain/lists.ts';
import { area } from '../../domain/measures/geometry.ts';
import { purchases } from '../../domain/plan/purchases.ts';
import { firstPlan } from '../../engine/index.ts';

/** How a job would go, judged in a moment by its first plan. Less is better, in this order. */
export type Outlook = [missing: number, bought: number, cost: number];

/** It may be given a part of a job's pieces with all of the matches. */
export function outlookOf(file: JobFile): Outlook {
  const ids = new Set(file.pieces.map(({ id }) => id));
  const matches = file.matches?.filter(({ pieces }) => pieces.every((id) => ids.has(id)));
  const job = parseJob({ ...file, matches, minRemnant: undefined });
  const plan = firstPlan(job);
  return [
    sum(plan.unplaced, ({ piece, quantity }) => quantity * area(pieceOf(job, piece))),
    sum(purchases(job, plan), ({ quantity }) => quantity),
    plan.summary.cost,
  ];
}
