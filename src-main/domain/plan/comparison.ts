import { costsOf } from './chosen-seams.ts';
import { replayCuts } from './cut-steps.ts';
import type { Job } from '../job/job.ts';
import { greatest, groupBy, sum } from '../lists.ts';
import { countLeftOut } from './left-out.ts';
import type { Plan } from './plan.ts';
import { measure } from './plan-figures.ts';
import { purchases, stockTaken } from './purchases.ts';
import { optionsCut } from './tally.ts';
import { meetsBound } from './tolerance.ts';

export const GOALS = ['stone', 'setups', 'stations', 'cuts'] as const;
export type Goal = (typeof GOALS)[number];

/** What choosing a plan costs. */
export interface Price {
  /** Of the stock alone, in the plan's cost basis. */
  stockCost: number;
  seams: number;
  seamCost: number;
  /** Whole slabs or rolls, and remnants. */
  whole: number;
  remnants: number;
  /** Of the whole ones, those that are not in the yard. */
  toBuy: number;
  yield: number;
  setups: number;
  stations: number;
  cuts: number;
  /** The deepest that any cut goes, the one that frees a single piece included. */
  stages: number;
  unplaced: number;
}

export interface Choice extends Price {
  /** What `plans.adopt` takes; 0 is the plan that is compared. */
  index: number;
  /**
   * What it is the best found for; no two choices share a goal. Empty for one that lies between others, and for the
   * plan itself if it is beaten.
   */
  goals: Goal[];
}

/** What a search was held to, beyond the job's own rules. */
export type Restriction = { stations: number } | { stages: number; exact: boolean };

/** A search whose plan is not offered, since it leaves out pieces that another plan places. */
export interface Setback {
  restriction: Restriction;
  unplaced: number;
}

export interface Comparison {
  planId: number;
  /** Searches that have ended, of how many. */
  done: number;
  total: number;
  running: boolean;
  /** The cheapest first. */
  choices: Choice[];
  setbacks: Setback[];
}

function priceOf(job: Job, plan: Plan): Price {
  const { layouts, unplaced, summary } = plan;
  const { stone, seams } = costsOf(job, layouts);
  const sawings = layouts.map((layout) => ({ repeat: layout.repeat, steps: replayCuts(job, layout).steps }));
  return {
    stockCost: stone,
    seams: sum(optionsCut(job, layouts), (option) => option.seams),
    seamCost: seams,
    ...stockTaken(job, layouts),
    toBuy: sum(purchases(job, plan), ({ quantity }) => quantity),
    yield: summary.yield,
    setups: layouts.length,
    stations: summary.maxOpenStacks,
    cuts: sum(sawings, ({ repeat, steps }) => repeat * steps.length),
    stages: greatest(sawings, ({ steps }) => greatest(steps, (step) => step.stage)),
    unplaced: countLeftOut(job, unplaced),
  };
}

const cost = ({ stockCost, seamCost }: Price): number => Number((stockCost + seamCost).toPrecision(11));

const RANKS: Record<Goal, (price: Price) => number[]> = {
  stone: (price) => [cost(price), price.toBuy, price.seams, price.setups, price.stations, price.stages, price.cuts],
  setups: (price) => [price.setups, cost(price), price.stations, price.stages, price.cuts],
  stations: (price) => [price.stations, cost(price), price.setups, price.stages, price.cuts],
  cuts: (price) => [price.cuts, price.stages, cost(price), price.setups, price.stations],
};

function bestFor(goal: Goal, choices: Choice[]): Choice | undefined {
  const compare = (a: Choice, b: Choice): number =>
    RANKS[goal](a)
      .map((value, place) => value - RANKS[goal](b)[place])
      .find(Boolean) ?? a.index - b.index;
  return choices.toSorted(compare).at(0);
}

/** Whether each plan places as much as any of them. */
export function placeMost(job: Job, plans: (Plan | null)[]): boolean[] {
  const placed = plans.map((plan) => plan && measure(job, plan.layouts).placed);
  const most = greatest(placed, (size) => size ?? 0);
  return placed.map((size) => size !== null && meetsBound(most, size));
}

/** What a choice costs over the cheapest that is best at something. It is negative for one that leaves more out. */
export function extraCost(choices: Choice[], choice: Choice): number {
  return cost(choice) - cost(choices.find(({ goals }) => goals.includes('stone')) ?? choice);
}

/**
 * The plans worth choosing between: the best for each goal, any that saves a station for less than the plans with
 * fewer, and the first, which is the one compared. A plan that leaves more pieces out is no rival to the others.
 */
export function chooseAmong(job: Job, plans: (Plan | null)[]): Choice[] {
  const all = plans.flatMap((plan, index): Choice[] => (plan ? [{ ...priceOf(job, plan), index, goals: [] }] : []));
  const isRival = placeMost(job, plans);
  const rivals = all.filter(({ index }) => isRival[index]);
  for (const goal of GOALS) if (goal !== 'cuts' || job.kind === 'slab') bestFor(goal, rivals)?.goals.push(goal);
  const between = [...groupBy(rivals, (choice) => choice.stations).values()]
    .flatMap((equals) => bestFor('stone', equals) ?? [])
    .filter((own) => rivals.every((other) => other.stations >= own.stations || cost(other) > cost(own)));
  return all
    .filter((choice) => choice.index === 0 || choice.goals.length > 0 || between.includes(choice))
    .sort((a, b) => cost(a) - cost(b) || a.index - b.index);
}
