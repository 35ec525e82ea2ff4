import { parseJob } from '../../domain/job/job-file.ts';
import { groupBy } from '../../domain/lists.ts';
import { placedSets } from '../../domain/plan/placed-sets.ts';
import { parsePlan } from '../../domain/plan/plan-file.ts';
import type { OrderProgress } from '../../domain/records/progress.ts';
import type { Store } from '../../store/store.ts';

/** The line of each whole piece that lay in a set with a broken one. */
function partedLines({ orders, ledger, plans }: Store, orderId: number): string[] {
  const slabs = orders.slabsWithBreakage(orderId).flatMap((id) => ledger.get(id) ?? []);
  return [...groupBy(slabs, ({ planId }) => planId)].flatMap(([planId, own]) => {
    const saved = plans.get(planId);
    if (!saved?.job.matches) return [];
    const [job, { layouts }] = [parseJob(saved.job), parsePlan(saved.plan)];
    return own.flatMap(({ layout, broken }) =>
      placedSets(job, layouts[layout]).flatMap(({ pieces }) => {
        const whole = pieces.filter(({ placement }) => !broken.includes(placement));
        if (whole.length === pieces.length) return [];
        const sources = whole.flatMap(({ piece }) => saved.sources?.pieces[job.pieces.indexOf(piece)] ?? []);
        return sources.flatMap((source) => (source.orderId === orderId ? source.lineId : []));
      }),
    );
  });
}

/** Counts alone cannot tell this: two sets that each lose another piece look like one whole set. */
export function withPartedPieces(store: Store, orderId: number, progress: OrderProgress): OrderProgress {
  const parted = [...groupBy(partedLines(store, orderId), (lineId) => lineId)].map(([lineId, pieces]) => [
    lineId,
    { ...progress[lineId], parted: pieces.length },
  ]);
  return { ...progress, ...Object.fromEntries(parted) };
}
