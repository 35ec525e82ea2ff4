import { distinct } from '../../domain/lists.ts';
import type { Steering } from '../../domain/plan/steering.ts';
import type { Store } from '../../store/store.ts';
import type { BuiltJob } from './build-job.ts';

function photographedIn({ photos }: Store, { sources: { stock } }: BuiltJob): number[] {
  const shown = distinct(stock.map(({ materialId }) => materialId)).flatMap((id) => photos.ofMaterial(id));
  const keys = new Set(shown.map(({ materialId, rowId }) => `${materialId} ${rowId}`));
  return stock.flatMap(({ materialId, rowId }, index) => (keys.has(`${materialId} ${rowId}`) ? index : []));
}

/** What the shop prefers for a job, if anything. */
export function steeringOf(store: Store, built: BuiltJob, setupWeight = 0): Steering | undefined {
  const { job, weights } = built;
  const photographed = job.matches.length > 0 ? photographedIn(store, built) : [];
  const steering = {
    ...(Object.keys(weights).length > 0 && { weights }),
    ...(setupWeight > 0 && { setupWeight }),
    ...(photographed.length > 0 && { photographed }),
  };
  return Object.keys(steering).length > 0 ? steering : undefined;
}
