import { stockOf, type Job, type Stock } from '../job/job.ts';
import { greatest } from '../lists.ts';
import { checkLayout } from './check-layout.ts';
import type { Layout } from './plan.ts';

/**
 * What guides the search for a job besides its costs. None of it is money, so none of it reaches a plan's figures.
 * Stock goes by its place in the job.
 */
export interface Steering {
  /** What the search counts in place of a stock's cost. */
  weights?: Record<number, number>;
  /** What it counts for each different layout, in a job that has no prices to add a setup's cost to. */
  setupWeight?: number;
  /** The stock that has a photo, on which a matched set's vein can be seen before it is cut. */
  photographed?: number[];
}

/** The job as the search sees it. It is the job itself if nothing weighs other than it costs. */
export function weighted(job: Job, { weights = {}, setupWeight = 0 }: Steering): Job {
  const stock = job.stock.map((own, index) => ({ ...own, cost: weights[index] ?? own.cost }));
  const isSame = setupWeight === 0 && stock.every(({ cost }, index) => cost === job.stock[index].cost);
  return isSame ? job : { ...job, stock, setupCost: job.setupCost + setupWeight };
}

/** What a bound on a job's weight proves of its cost: no plan weighs more than its cost times the greatest ratio. */
export function boundOnCost(job: Job, steered: Job, boundOnWeight: number): number {
  const ratio = (weight: number, cost: number): number => (weight > 0 ? weight / cost : 0);
  const most = Math.max(
    greatest(job.stock.entries(), ([index, { cost }]) => ratio(steered.stock[index].cost, cost)),
    ratio(steered.setupCost, job.setupCost),
    ratio(steered.wasteCost, job.wasteCost),
  );
  return most > 0 ? boundOnWeight / most : 0;
}

const TIED_IN = ['material', 'length', 'width', 'trim', 'cost', 'remnant', 'buy'] as const;

/** Moves each matched set to a slab with a photo, where an equal one lies unused or holds no set. Pins stay. */
export function withSetsOnPhotos(job: Job, layouts: readonly Layout[], { photographed = [] }: Steering): Layout[] {
  const matched = new Set(job.matches.flatMap(({ pieces }) => pieces));
  const holdsSet = ({ placements }: Layout): boolean => placements.some(({ piece }) => matched.has(piece));
  const shown = photographed.map((index) => job.stock[index]);
  const moved = [...layouts];
  const onto = (layout: Layout, { id }: Stock): Layout | undefined => {
    const there = { ...layout, stock: id };
    return checkLayout(job, there) ? undefined : there;
  };

  function swap(place: number, to: Stock): boolean {
    const from = stockOf(job, moved[place].stock);
    const there = TIED_IN.every((field) => from[field] === to[field]) && onto(moved[place], to);
    if (!there) return false;
    const users = [...moved.entries()].filter(([, { stock }]) => stock === to.id);
    if (users.reduce((used, [, { repeat }]) => used + repeat, there.repeat) > to.quantity) {
      const other = users.find(
        ([, own]) => own.repeat === there.repeat && !own.pinned && !holdsSet(own) && onto(own, from),
      );
      if (!other) return false;
      moved[other[0]] = { ...other[1], stock: from.id };
    }
    moved[place] = there;
    return true;
  }

  for (const [place, layout] of layouts.entries()) {
    if (!layout.pinned && holdsSet(layout) && !shown.includes(stockOf(job, layout.stock)))
      shown.some((to) => swap(place, to));
  }
  return moved;
}
