import type { Goal, Restriction } from '../../../domain/plan/comparison.ts';
import type { Kind } from '../../../domain/job/job.ts';
import { count } from '../count.ts';

const GOALS: Record<Goal, string> = {
  stone: 'Least stone',
  setups: 'Fewest setups',
  stations: 'Fewest stations',
  cuts: 'Simplest cuts',
};

function heldTo(restriction: Restriction): string {
  if ('stations' in restriction) return `With ${count(restriction.stations, 'station')}`;
  return `With cuts in ${count(restriction.stages, 'stage')}${restriction.exact ? '' : ' and a last one to free a piece'}`;
}

export const compare = {
  action: 'Compare',
  help: 'Look for plans with less stone, fewer setups, fewer stations or simpler cuts',
  title: 'Compare plans',
  unsaved: 'Plans cannot be compared until the latest changes are saved.',
  searching: (done: number, total: number): string => `Searching: ${done} of ${total} searches done`,
  ended: 'These are the best plans found in the time allowed. Better ones may exist.',
  cutShort: (done: number, total: number): string =>
    `Stopped after ${done} of ${total} searches. These are the best plans found so far.`,
  unbeaten: 'No search found a plan that beats this one in any of these ways.',
  uncuttable: 'This plan cannot be cut as it stands, so it is not listed.',
  setback: (restriction: Restriction, unplaced: number): string =>
    `${heldTo(restriction)}, the best plan found leaves out ${count(unplaced, 'piece')}, so it is not offered.`,
  keepsSeams: 'All these plans keep the seams that you chose.',
  table: 'Plans to choose between',
  plan: 'Best found for',
  goal: (goal: Goal, kind: Kind): string => (goal === 'stone' && kind === 'roll' ? 'Least material' : GOALS[goal]),
  between: 'In between',
  thisPlan: 'This plan',
  leavesOut: (pieces: number): string => `Leaves out ${count(pieces, 'piece')}`,
  toBuy: (amount: number): string => `(${amount} to buy)`,
  stockCost: 'Cost of stock',
  withSeams: 'Stone and seams',
  extra: 'Over the cheapest',
  setups: 'Setups',
  setupsHelp: 'Different layouts. The saw is set up once for each.',
  stages: 'Stages',
  stagesHelp: 'A new stage starts each time the cuts turn. “+ 1” is the last cut that only frees a piece.',
  adopt: 'Adopt',
  adoptPlan: (letter: string): string => `Adopt plan ${letter}`,
  adoptHelp: 'Adopting makes a new draft, without pins or changes made by hand. This plan is kept.',
  adopted: (id: number): string => `Adopted as a new draft. Plan #${id} is still in the list.`,
  close: 'Close',
  chart: 'What each plan costs',
  shared: 'Cost of the cheapest',
  cheapest: 'Lowest cost',
  saves: {
    seams: (amount: number): string => `${count(amount, 'seam')} fewer`,
    setups: (amount: number): string => `${count(amount, 'setup')} fewer`,
    stations: (amount: number): string => `${count(amount, 'station')} fewer`,
    stages: (amount: number): string => `${count(amount, 'stage')} fewer`,
    cuts: (amount: number): string => `${count(amount, 'cut')} fewer`,
  },
};
