import { parseJob, type JobFile } from '../../domain/job/job-file.ts';
import { MILLIMETRES } from '../../domain/measures/units.ts';
import { parsePlan, type PlanFile } from '../../domain/plan/plan-file.ts';
import type { SavedPlan } from '../../domain/records/saved-plan.ts';
import { describeUnplaced } from '../../text/unplaced.ts';
import type { Store } from '../../store/store.ts';
import { idsOf, renamer, withPieceIds, withTopIds } from './job-ids.ts';
import { underPresentNames } from './present-names.ts';

const stacksOf = ({ pieces }: JobFile): (string | undefined)[] => pieces.map(({ stack }) => stack);

function withIdsOf(planned: JobFile, present: JobFile): JobFile {
  const stack = renamer(stacksOf(present), stacksOf(planned));
  const restored = withTopIds(withPieceIds(present, idsOf(planned.pieces)), idsOf(planned.tops ?? []));
  return {
    ...restored,
    stock: present.stock.map((entry, index) => ({ ...entry, id: planned.stock[index].id })),
    pieces: restored.pieces.map((entry, index) => ({ ...entry, stack: planned.pieces[index].stack })),
    stacks: present.stacks?.map((entry) => ({ ...entry, id: stack(entry.id) })),
  };
}

/** A plan for its job under other names. */
function withJob(saved: SavedPlan, job: JobFile): SavedPlan {
  const { job: planned, plan, asPlanned } = saved;
  const stock = renamer(idsOf(planned.stock), idsOf(job.stock));
  const piece = renamer(idsOf(planned.pieces), idsOf(job.pieces));
  const stack = renamer(stacksOf(planned), stacksOf(job));
  // A reason names its piece's material.
  const isStale = job.pieces.some(({ material }, index) => material !== planned.pieces[index].material);
  function renamed(entries: PlanFile['unplaced']): PlanFile['unplaced'] {
    const unplaced = entries.map((entry) => ({ ...entry, piece: piece(entry.piece) }));
    if (!isStale || unplaced.length === 0) return unplaced;
    const [parsed, read] = [parseJob(job), parsePlan({ ...plan, layouts: [], unplaced }).unplaced];
    return unplaced.map((entry, index) => ({
      ...entry,
      reason: describeUnplaced(parsed, read[index], 'en', MILLIMETRES),
    }));
  }
  const layouts = plan.layouts.map((layout) => ({
    ...layout,
    stock: stock(layout.stock),
    placements: layout.placements.map((placement) => ({ ...placement, piece: piece(placement.piece) })),
  }));
  return {
    ...saved,
    job,
    plan: { ...plan, layouts, unplaced: renamed(plan.unplaced) },
    ...(asPlanned && {
      asPlanned: { ...asPlanned, stacks: asPlanned.stacks.map(stack), unplaced: renamed(asPlanned.unplaced) },
    }),
  };
}

/** For screens: a draft with every name as it is now. Its ids stay, since an open editor saves by them. */
export function corrected(store: Store, saved: SavedPlan): SavedPlan {
  const { state, job, sources } = saved;
  if (state !== 'draft' || !sources) return saved;
  return withJob(saved, withIdsOf(job, underPresentNames(store, job, sources)));
}

/** For files and for release: its ids too, which are made of names and which a cut list shows. */
export function correctedWithIds(store: Store, saved: SavedPlan): SavedPlan {
  const { state, job, sources } = saved;
  return state === 'draft' && sources ? withJob(saved, underPresentNames(store, job, sources)) : saved;
}
