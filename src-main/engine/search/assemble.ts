import type { Job } from '../../domain/job/job.ts';
import { sum } from '../../domain/lists.ts';
import { makePlan } from '../../domain/plan/make-plan.ts';
import type { Layout, Plan, UnplacedCause } from '../../domain/plan/plan.ts';
import { withAlikeTogether } from '../../domain/plan/same-sawing.ts';
import type { Incumbent } from '../model/incumbent.ts';
import { whyLeftOut } from './unplaced.ts';

/** Makes a plan of the parts' layouts, given in cutting order. `misfits` holds, by piece, why no stock can give it. */
export function assemble(job: Job, parts: Incumbent[], layouts: Layout[], misfits: Map<string, UnplacedCause>): Plan {
  // What is proven around pins says nothing of plans without them.
  const bound = layouts.some(({ pinned }) => pinned) ? 0 : sum(parts, (part) => part.bounds.leastCost);
  const ordered = withAlikeTogether(job, layouts);
  return makePlan(job, ordered, bound, (piece, open) => misfits.get(piece.id) ?? whyLeftOut(job, piece, open));
}
