import type { Job } from '../domain/job.ts';
import { sum } from '../domain/lists.ts';
import { withBound, type Layout, type Plan, type UnplacedCause } from '../domain/plan.ts';
import { measure, piecesMade } from '../domain/plan-figures.ts';
import { MILLIMETRES } from '../domain/units.ts';
import { describeUnplaced } from '../domain/wording/unplaced.ts';
import type { Incumbent } from './incumbent.ts';
import { whyLeftOut } from './unplaced.ts';

/** Makes a plan of the parts' layouts, given in cutting order. `misfits` holds, by piece, why no stock can give it. */
export function assemble(job: Job, parts: Incumbent[], layouts: Layout[], misfits: Map<string, UnplacedCause>): Plan {
  const made = piecesMade(layouts);
  const { cost, stockUsed, maxOpenStacks, yield: share } = measure(job, layouts);
  const unplaced = job.pieces.flatMap((piece) => {
    const quantity = piece.quantity - (made.get(piece.id) ?? 0);
    if (quantity <= 0) return [];
    const cause = misfits.get(piece.id) ?? whyLeftOut(job, piece, maxOpenStacks);
    const reason = describeUnplaced(job, { piece: piece.id, cause }, 'en', MILLIMETRES);
    return [{ piece: piece.id, quantity, reason, cause }];
  });
  const plan: Plan = {
    status: unplaced.length > 0 ? 'partial' : 'feasible',
    layouts,
    unplaced,
    summary: { cost, stockUsed, layouts: layouts.length, maxOpenStacks, yield: share },
  };
  return withBound(
    plan,
    sum(parts, (part) => part.limits.leastCost),
  );
}
