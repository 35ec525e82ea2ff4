import { withPieces } from '../../domain/job/choices.ts';
import { stockOf, type Job } from '../../domain/job/job.ts';
import { greatest } from '../../domain/lists.ts';
import { checkPlan } from '../../domain/plan/check-plan.ts';
import { furtherSeams, withFurtherSeams, type FurtherSeam, type SeamRules } from '../../domain/plan/further-seams.ts';
import type { Gain, NearMiss } from '../../domain/plan/insight.ts';
import { commonTrim, trimReductions, withLessTrim } from '../../domain/plan/less-trim.ts';
import { makePlan, type CauseOf } from '../../domain/plan/make-plan.ts';
import { gainOf, isAsMuch, mayGain, rejoined, sharesOf, underTrim, type Share } from '../../domain/plan/near-miss.ts';
import type { Layout, Plan } from '../../domain/plan/plan.ts';
import { piecesMade } from '../../domain/plan/tally.ts';
import type { Precedent } from '../../engine/index.ts';
import type { RunContext } from './dependencies.ts';
import type { Allowance } from './what-if.ts';
import { waitingIn } from './waiting.ts';

/** The time is shared out as if each material took so many searches. One that finds a gain takes a few more. */
const SEARCHES_EACH = 4;
const [LEAST_SECONDS, MOST_SECONDS] = [0.4, 5];
/** No further material is begun after this many times the allowance. */
const OVERRUN = 2;
/** Of the cheapest slab: enough that no seam is added for less than a slab's sake. */
const SEAM_WEIGHT = 0.2;
const MOST_SEAMS_TRIED_ALONE = 3;
/** Of one material. With more, so short a search could not tell the change from luck. */
const MOST_LAYOUTS = 40;

interface Found {
  job: Job;
  layouts: Layout[];
  gain: Gain;
}

const ANY_CAUSE: CauseOf = ({ length, width }) => ({ code: 'no-room', size: { length, width } });

/** Looks for the small changes with which one material of a plan would do better. */
class ShareSearch {
  private readonly context: Pick<RunContext, 'solve' | 'runErrand'>;
  private readonly whole: Precedent;
  private readonly share: Share;
  private readonly allowance: Allowance;

  constructor(context: Pick<RunContext, 'solve' | 'runErrand'>, whole: Precedent, share: Share, allowance: Allowance) {
    this.context = context;
    this.whole = whole;
    this.share = share;
    this.allowance = allowance;
  }

  /** The least reduction of the trim that gains as much as the greatest. */
  async lessTrim(reductions: number[]): Promise<NearMiss | null> {
    const { job } = this.share;
    const jobs = [job, ...reductions.map((by) => withLessTrim(job, by))];
    let best = reductions.length > 0 && (await this.attempt(jobs[reductions.length]));
    if (!best) return null;
    const { gain } = best;
    const stepOf = ({ layouts }: Found): number => jobs.findIndex((own) => underTrim(own, layouts));
    let [failed, least] = [0, stepOf(best)];
    if (least <= 0 || (await this.attempt(job, best, gain))) return null;
    // What was found is most often as tight as can be, so the step below it is tried first.
    for (let step = least - 1; step > failed; step = Math.floor((failed + least) / 2)) {
      const found: Found | null = await this.attempt(jobs[step], best, gain);
      if (found) [best, least] = [found, Math.min(step, stepOf(found))];
      else failed = step;
    }
    const layouts = least > 0 && underTrim(jobs[least], best.layouts);
    if (!layouts || !(await this.suitsTheRest(jobs[least], layouts))) return null;
    const piece = this.whole.job.pieces.indexOf(job.pieces[0]);
    return { change: 'trim', by: reductions[least - 1], from: commonTrim(job), piece, gain };
  }

  async oneMoreSeam(rules: SeamRules): Promise<NearMiss | null> {
    const { job, layouts } = this.share;
    const costs = job.stock.flatMap(({ remnant, cost }) => (remnant ? [] : cost));
    const weight = costs.length > 0 ? SEAM_WEIGHT * Math.min(...costs) : 0;
    const seams = mayGain(this.share, job) ? furtherSeams(job, layouts, rules) : [];
    const first = seams.length > 0 && (await this.attempt(withFurtherSeams(job, seams, weight)));
    if (!first) return null;
    const usedIn = (found: Found): FurtherSeam[] => {
      const made = piecesMade(found.layouts);
      return seams.filter(({ pieces }) => made.has(pieces[0].id));
    };
    const used = usedIn(first);
    for (const { instead } of used.slice(0, MOST_SEAMS_TRIED_ALONE)) {
      const alone = seams.filter((own) => own.instead[0] === instead[0]);
      const found = used.length === 1 ? first : await this.attempt(withFurtherSeams(job, alone, weight), first);
      const seam = found && usedIn(found).at(0);
      if (!found || !seam) continue;
      const isNeedless = rejoined(job, found.layouts, seam) || (await this.attempt(job, found, found.gain));
      if (isNeedless || !(await this.suitsTheRest(found.job, found.layouts))) return null;
      const piece = this.whole.job.pieces.findIndex(({ id }) => id === instead[0]);
      return { change: 'seam', leg: seam.leg, at: seam.at, piece, gain: found.gain };
    }
    return null;
  }

  /** Searches a changed job for any gain, or until it has the one that is `wanted`. */
  private async attempt(job: Job, from?: Precedent, wanted?: Gain): Promise<Found | null> {
    const { share, allowance } = this;
    allowance.signal.throwIfAborted();
    if (!mayGain(share, job)) return null;
    const enough = new AbortController();
    const { layouts } = await this.context.solve(job, {
      ...allowance,
      precedents: [share, ...(from ? [from] : [])].map((own) => ({ job: own.job, layouts: own.layouts })),
      signal: AbortSignal.any([enough.signal, allowance.signal]),
      onPlan: (plan) => wanted && isAsMuch(gainOf(share, job, plan.layouts), wanted) && enough.abort(),
    });
    const gain = gainOf(share, job, layouts);
    return gain && (!wanted || isAsMuch(gain, wanted)) ? { job, layouts, gain } : null;
  }

  /** Whether these layouts, with those of the other materials, make a plan that passes the checker, stations and all. */
  private async suitsTheRest(changed: Job, own: Layout[]): Promise<boolean> {
    const [{ job, layouts }, { material }] = [this.whole, changed.pieces[0]];
    const rest = withPieces(
      job,
      job.pieces.filter((piece) => piece.material !== material),
    );
    const joined: Job = {
      ...job,
      stock: [...job.stock.filter((stock) => stock.material !== material), ...changed.stock],
      pieces: [...rest.pieces, ...changed.pieces],
      matches: [...rest.matches, ...changed.matches],
      choices: [...rest.choices, ...changed.choices],
    };
    const isOwn = ({ stock }: Layout): boolean => stockOf(job, stock).material === material;
    const all = layouts.filter((layout) => !isOwn(layout)).toSpliced(Math.max(0, layouts.findIndex(isOwn)), 0, ...own);
    const isSound = (order: Layout[]): boolean => checkPlan(joined, makePlan(joined, order, 0, ANY_CAUSE)).length === 0;
    return isSound(all) || isSound((await this.context.runErrand('bestOrder', joined, all)).map((index) => all[index]));
  }
}

/** `job` is the plan's as its search saw it. Each material is searched on its own, the one with the dearest slabs first. */
export async function findNearMisses(
  context: Pick<RunContext, 'solve' | 'runErrand'>,
  job: Job,
  plan: Plan,
  rules: SeamRules,
  allowance: Allowance,
): Promise<NearMiss[]> {
  const waiting = new Set(waitingIn(plan).map(({ piece }) => piece));
  const stake = (share: Share): number => greatest(share.job.stock, ({ cost }) => cost);
  const shares = sharesOf(job, plan.layouts, waiting)
    .filter(({ layouts }) => layouts.length <= MOST_LAYOUTS)
    .map((share) => ({ share, reductions: trimReductions(share.job, rules.unit) }))
    .filter(({ share, reductions }) => mayGain(share, withLessTrim(share.job, reductions.at(-1) ?? 0)))
    .sort((a, b) => stake(b.share) - stake(a.share));
  const seconds = Math.min(MOST_SECONDS, Math.max(LEAST_SECONDS, allowance.seconds / shares.length / SEARCHES_EACH));
  const endsAt = performance.now() + OVERRUN * allowance.seconds * 1000;
  const found: NearMiss[] = [];
  for (const { share, reductions } of shares) {
    const search = new ShareSearch(context, { job, layouts: plan.layouts }, share, { ...allowance, seconds });
    found.push(...[await search.lessTrim(reductions), await search.oneMoreSeam(rules)].filter((own) => own !== null));
    if (performance.now() > endsAt) break;
  }
  return found;
}
