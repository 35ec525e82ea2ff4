import { expect, it } from 'vitest';
import { choiceRows } from '../../src-renderer/compare/choice-rows.ts';

const PLAN = { kind: 'slab', costBasis: 'size' };
const USUAL = {
  seams: 0,
  seamCost: 0,
  stockCost: 50,
  setups: 9,
  stations: 4,
  stages: 4,
  cuts: 200,
  unplaced: 0,
  goals: [],
};
const rowsOf = (...choices) =>
  choiceRows(
    PLAN,
    choices.map((own, index) => ({ ...USUAL, index, ...own })),
    false,
  ).map(({ names, extraCost, gains }) => [names.join(', '), extraCost, gains.join(', ')]);

it('names each plan for its own goals alone, and counts gains from the plan itself when it is among the cheapest', () => {
  const fewer = { stations: 3, goals: ['stone', 'setups', 'stations'] };
  expect(rowsOf({}, fewer, { stockCost: 55, setups: 10, stages: 3, goals: ['cuts'] })).toEqual([
    ['', '', ''],
    ['Least stone, Fewest setups, Fewest stations', '', '1 station fewer'],
    ['Simplest cuts', '+5.00 m²', '1 stage fewer'],
  ]);
});

it('gives no credit to a plan that is cheap because it leaves pieces out', () => {
  expect(rowsOf({ stockCost: 45, cuts: 150, unplaced: 2 }, { goals: ['stone', 'setups'] })).toEqual([
    ['', '', ''],
    ['Least stone, Fewest setups', '', ''],
  ]);
});
