import { begunOptions, optionOf } from '../job/choices.ts';
import { findById, pieceOf, stockOf, type Choice, type Job, type Match, type Option } from '../job/job.ts';
import { groupBy, sum } from '../lists.ts';
import type { Before, Forced, SeamChange } from './insight.ts';
import type { Layout } from './plan.ts';
import { measure } from './plan-figures.ts';
import { stockTaken } from './purchases.ts';
import { optionsCut, piecesMade } from './tally.ts';
import { nearlyEqual } from './tolerance.ts';

/** How a plan divides one top. */
export interface ChosenSeams {
  /** Its place in the job's choices. */
  index: number;
  choice: Choice;
  label: string;
  stack: string;
  /** Undefined if none of the top is cut. */
  option: Option | undefined;
  forced: Option | undefined;
  veinBreaks: Match[];
}

/** A top's label, or for another choice its first piece's. */
export const labelOfChoice = (job: Job, { id, options }: Choice): string =>
  findById(job.tops, id)?.label ?? pieceOf(job, options[0].pieces[0]).label;

/** The matches that were given up between pieces that the layouts cut. */
export function veinBreaksIn(job: Job, layouts: readonly Layout[]): Match[] {
  if (job.veinBreaks.length === 0) return [];
  const made = piecesMade(layouts);
  return job.veinBreaks.filter(({ pieces }) => pieces.every((id) => made.has(id)));
}

/** What still stands of the forced options: one is given up once another has been laid out by hand. */
export function forcedIn(job: Job, layouts: readonly Layout[], forced: Forced = {}): Forced {
  const made = piecesMade(layouts);
  return Object.fromEntries(
    job.choices.flatMap((choice, index) => {
      const option = forced[index];
      const stands = option !== undefined && begunOptions(choice, made).every((own) => own === choice.options[option]);
      return stands ? [[index, option]] : [];
    }),
  );
}

export const forcedOptions = ({ choices }: Job, forced: Forced = {}): Option[] =>
  choices.flatMap(({ options }, index) => options.filter((_, option) => option === forced[index]));

export function withChange(forced: Forced, { choice, option }: SeamChange): Forced {
  const others = Object.entries(forced).filter(([index]) => Number(index) !== choice);
  return Object.fromEntries(option === null ? others : [...others, [choice, option]]);
}

/** Whether a layout cuts a part of an option that a change rules out. */
export function conflictsWith(job: Job, { placements }: Layout, { choice, option }: SeamChange): boolean {
  if (option === null) return false;
  return placements.some(({ piece }) => {
    const own = optionOf(job, piece);
    return own?.choice === job.choices[choice] && own.option !== own.choice.options[option];
  });
}

export function chosenSeams(job: Job, layouts: readonly Layout[], forced?: Forced): ChosenSeams[] {
  const [made, held] = [piecesMade(layouts), forcedOptions(job, forcedIn(job, layouts, forced))];
  const breaks = groupBy(veinBreaksIn(job, layouts), ({ pieces }) => optionOf(job, pieces[0])?.choice);
  return job.choices.map((choice, index) => ({
    ...{ index, choice, label: labelOfChoice(job, choice) },
    stack: pieceOf(job, choice.options[0].pieces[0]).stack,
    option: begunOptions(choice, made).at(0),
    forced: choice.options.find((option) => held.includes(option)),
    veinBreaks: breaks.get(choice) ?? [],
  }));
}

/** What the stone and the seams of some layouts cost. Setups, if they are charged, are the rest. */
export const costsOf = (job: Job, layouts: readonly Layout[]): { stone: number; seams: number } => ({
  stone: sum(layouts, ({ stock, repeat }) => repeat * stockOf(job, stock).cost),
  seams: sum(optionsCut(job, layouts), ({ cost }) => cost),
});

export function figuresOf(job: Job, layouts: readonly Layout[]): Pick<Before, 'cost' | 'whole' | 'placed'> {
  const { cost, placed } = measure(job, layouts);
  return { cost, placed, whole: stockTaken(job, layouts).whole };
}

/** Plans that place different amounts have no price against each other. */
export type PriceOfChange = { cost: number; whole: number } | 'places-less' | 'places-more';

export function priceOfChange(job: Job, layouts: readonly Layout[], before: Before): PriceOfChange {
  const { cost, whole, placed } = figuresOf(job, layouts);
  if (!nearlyEqual(placed, before.placed)) return placed < before.placed ? 'places-less' : 'places-more';
  return { cost: nearlyEqual(cost, before.cost) ? 0 : cost - before.cost, whole: whole - before.whole };
}
