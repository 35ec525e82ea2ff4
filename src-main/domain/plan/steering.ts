import {
  minRemnantOf,
  pieceOf,
  sizeInMetres,
  stockOf,
  usableBox,
  type Choice,
  type Job,
  type Option,
  type Stock,
} from '../job/job.ts';
import { optionOf } from '../job/choices.ts';
import { greatest, groupBy, onceEach, sum } from '../lists.ts';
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
  /** A seam that costs nothing weighs as much as a little of its stone, so that none is added to save a trifle. A break in the vein weighs less. */
  weighsSeams?: true;
}

/** In m² of the top's stone. */
const SEAM_WORTH = 0.25;
/** In seams. An island keeps its one piece, even if the vein then breaks at both its legs. */
const BREAK_WORTH = 0.4;

const hasFreeSeams = ({ options }: Choice): boolean =>
  options.every(({ cost }) => cost === 0) && options.some(({ seams }) => seams !== options[0].seams);

const breaksByOption = onceEach((job: Job) =>
  groupBy(job.veinBreaks, ({ pieces }) => optionOf(job, pieces[0])?.option),
);
const breaksIn = (job: Job, option: Option): number => breaksByOption(job).get(option)?.length ?? 0;

const hasChoiceOfBreaks = (job: Job, { options }: Choice): boolean =>
  options.some((option) => breaksIn(job, option) !== breaksIn(job, options[0]));

/** The part of a job's steering that concerns its seams. It is empty if their costs say all, or nothing is to choose. */
export const seamSteering = (job: Job): Steering =>
  job.choices.some((choice) => hasFreeSeams(choice) || hasChoiceOfBreaks(job, choice)) ? { weighsSeams: true } : {};

/** What a m² of a material costs: in whole slabs if there are any, since remnants are written down. */
function rateOf(job: Job, material: string): number {
  const priced = job.stock.filter((stock) => stock.material === material && stock.cost > 0);
  const stock = priced.some(({ remnant }) => !remnant) ? priced.filter(({ remnant }) => !remnant) : priced;
  return stock.length > 0 ? sum(stock, ({ cost }) => cost) / sum(stock, (own) => sizeInMetres(job.kind, own)) : 0;
}

/** The seams and the breaks that every option has weigh nothing, since they decide nothing. */
function withSeamsWeighed(job: Job, choice: Choice): Choice {
  const { options } = choice;
  if (!hasFreeSeams(choice) && !hasChoiceOfBreaks(job, choice)) return choice;
  const price = greatest(options, ({ cost, seams }) => cost / Math.max(1, seams));
  const seam = price || SEAM_WORTH * rateOf(job, pieceOf(job, options[0].pieces[0]).material);
  const counts = options.map((option) => (price > 0 ? 0 : option.seams) + BREAK_WORTH * breaksIn(job, option));
  const added = counts.map((count) => (count - Math.min(...counts)) * seam);
  return { ...choice, options: options.map((option, index) => ({ ...option, cost: option.cost + added[index] })) };
}

/** The job as the search sees it. It is the job itself if nothing weighs other than it costs. */
export function weighted(job: Job, { weights = {}, setupWeight = 0, weighsSeams }: Steering): Job {
  const stock = job.stock.map((own, index) => ({ ...own, cost: weights[index] ?? own.cost }));
  const choices = weighsSeams ? job.choices.map((choice) => withSeamsWeighed(job, choice)) : job.choices;
  const isSame =
    setupWeight === 0 &&
    stock.every(({ cost }, index) => cost === job.stock[index].cost) &&
    choices.every((choice, index) => choice === job.choices[index]);
  return isSame ? job : { ...job, stock, choices, setupCost: job.setupCost + setupWeight };
}

/**
 * What a bound on a job's weight proves of its cost: no plan weighs more than its cost times the greatest ratio, plus
 * the most that its seams and breaks can weigh over their cost.
 */
export function boundOnCost(job: Job, steered: Job, boundOnWeight: number): number {
  const ratio = (weight: number, cost: number): number => (weight > 0 ? weight / cost : 0);
  const dearest = ({ options }: Choice): number => greatest(options, ({ cost }) => cost);
  const most = Math.max(
    greatest(job.stock.entries(), ([index, { cost }]) => ratio(steered.stock[index].cost, cost)),
    greatest(job.choices, (choice) => Number(dearest(choice) > 0)),
    ratio(steered.setupCost, job.setupCost),
    ratio(steered.wasteCost, job.wasteCost),
  );
  const ofSeams = sum(job.choices.entries(), ([index, { options }]) =>
    greatest(options.entries(), ([own, { cost }]) => steered.choices[index].options[own].cost - cost),
  );
  return most > 0 ? Math.max(0, boundOnWeight - ofSeams) / most : 0;
}

/** Stock that is alike in this gives a layout the same cost, cuts and remnants. */
function likenessOf(job: Job, stock: Stock): string {
  const { material, length, width, cost, remnant, buy, outline } = stock;
  const least = minRemnantOf(job, stock);
  const stone = [usableBox(job, stock), outline?.map(({ x, y }) => [x, y]), least?.length, least?.width];
  return JSON.stringify([material, length, width, cost, remnant, buy, stone]);
}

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
    const there = likenessOf(job, from) === likenessOf(job, to) && onto(moved[place], to);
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
