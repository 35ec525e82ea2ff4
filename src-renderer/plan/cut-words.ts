import type { CutStep } from '../../src-main/domain/plan/cut-steps.ts';
import { entryOf } from '../../src-main/domain/drawing/features.ts';
import { across } from '../../src-main/domain/measures/geometry.ts';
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

/** What a cut is measured on, given that plate's size in words. */
export function plateWords({ notch, stopped }: CutStep, size: string): string {
  if (notch === undefined) return t.plan.onPlate(size);
  return stopped ? t.plan.onPiece(notch + 1) : t.plan.onNotchPlate(notch + 1, size);
}

/** Where a stopped cut starts and ends, and that the saw cannot finish it. */
export function stopWords(step: CutStep): string {
  const [{ axis, from, to }, entry] = [step.cut, entryOf(step)];
  if (entry) return t.plan.stopAfter(format.length(to - from), entry);
  const [start, end] = [from, to].map((at) => format.length(at - step.plate[across(axis)]));
  return t.plan.plunge(start, end, t.plan.fromEdge[across(axis)]);
}
