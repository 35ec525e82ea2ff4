import { narrowedTo, optionOf } from '../../domain/job/choices.ts';
import type { Job, Option } from '../../domain/job/job.ts';
import { parseJob } from '../../domain/job/job-file.ts';
import type { TopOf } from '../../domain/plan/further-seams.ts';
import { parsePlan } from '../../domain/plan/plan-file.ts';
import { weighted } from '../../domain/plan/steering.ts';
import type { SavedPlan } from '../api.ts';
import type { RunContext } from './dependencies.ts';
import { heldIn } from './forced-options.ts';
import { findNearMisses } from './near-miss-search.ts';
import { askWhatIf } from './what-if.ts';

/** A top of which some parts are released keeps its seams, and so does one whose seams have been forced in the draft. */
function topsIn(job: Job, { sources }: SavedPlan, held: Option[]): TopOf {
  const sourceOf = new Map(job.pieces.map(({ id }, index) => [id, sources?.pieces[index]]));
  return (piece) => {
    const [source, option] = [sourceOf.get(piece), optionOf(job, piece)?.option];
    const own = sources?.tops?.find(({ orderId, lineId }) => orderId === source?.orderId && lineId === source.lineId);
    const isFree = option && option.pieces.length === source?.part?.of && !held.includes(option);
    return own && source?.part && isFree ? { top: own.top, way: source.part.way } : undefined;
  };
}

/** Queues the search for what a little less trim, or one more seam, would save a draft. */
export function seekNearMisses(context: RunContext, saved: SavedPlan): void {
  const [{ store }, { id }] = [context, saved];
  if (saved.kind !== 'slab') return;
  askWhatIf(context, id, {
    kind: 'near-misses',
    async find(allowance) {
      const [job, plan, settings] = [parseJob(saved.job), parsePlan(saved.plan), store.settings.get()];
      const held = heldIn(job, plan, saved.forced);
      const searched = weighted(narrowedTo(job, held), saved.steering ?? {});
      const rules = { rules: settings, unit: settings.unit, topOf: topsIn(job, saved, held) };
      const found = await findNearMisses(context, searched, plan, rules, allowance);
      const inJob = found.map((own) => ({ ...own, piece: job.pieces.indexOf(searched.pieces[own.piece]) }));
      return inJob.length > 0 ? inJob : null;
    },
    keep: (nearMisses) => store.plans.setNearMisses(id, nearMisses),
    tell: (nearMisses) => nearMisses && { type: 'plans.nearMisses', id, nearMisses },
  });
}
