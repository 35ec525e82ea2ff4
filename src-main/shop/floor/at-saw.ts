import type { AtSaw } from '../../domain/records/floor.ts';
import type { Kind } from '../../domain/job/job.ts';
import { leastBy } from '../../domain/lists.ts';
import type { LedgerSlab } from '../../store/ledger.ts';
import type { Store } from '../../store/store.ts';

/** The plan that was cut last is among the newest, so years of history need not be read. */
const ENDED_PLANS_READ = 50;

const timeOf = (slab: LedgerSlab | undefined): number => (slab?.endedAt ? Date.parse(slab.endedAt) : 0);

export function atSaw({ plans, ledger }: Store, kind: Kind): AtSaw {
  const recent = [
    ...plans.search({ states: ['released'] }).rows,
    ...plans.search({ states: ['done', 'cancelled'], limit: ENDED_PLANS_READ }).rows,
  ]
    .filter((plan) => plan.kind === kind)
    .map(({ id }) => ({ id, ended: ledger.lastEnded(id) }));
  const last = leastBy(
    recent.flatMap(({ ended }) => ended ?? []),
    (slab) => -timeOf(slab),
  );
  const begun = recent.filter(({ id, ended }) => {
    const next = ledger.at(id, (ended?.number ?? 0) + 1);
    return next && next.step > 0 && (next.state === 'waiting' || timeOf(next) >= timeOf(last));
  });
  return { lastCut: last?.planId ?? null, begun: begun.map(({ id }) => id) };
}
