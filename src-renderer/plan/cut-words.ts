import type { CutStep } from '../../src-main/domain/plan/cut-steps.ts';
import type { Kind } from '../../src-main/domain/job/job.ts';
import { format, t } from '../text/index.ts';

/** What the sawyer sets for a cut: "Along", "724", "from the top". */
export function cutWords(
  { cut, distance }: CutStep,
  kind: Kind,
  kerf: number,
): Record<'way' | 'amount' | 'edge', string> {
  const way = kind === 'roll' ? t.plan.cut : t.plan.direction[cut.axis];
  return distance > 0
    ? { way, amount: format.length(distance), edge: t.plan.fromEdge[cut.axis] }
    : { way: t.plan.shave, amount: format.length(distance + kerf), edge: t.plan.offEdge[cut.axis] };
}
