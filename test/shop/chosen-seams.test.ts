import { expect, it, vi } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { checkPlan } from '../../src-main/domain/plan/check-plan.ts';
import { chosenSeams, costsOf, priceOfChange } from '../../src-main/domain/plan/chosen-seams.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { shortfalls } from '../../src-main/domain/plan/purchases.ts';
import { unplacedLines, unplacedTitle } from '../../src-renderer/plan/unplaced-words.ts';
import { firstFit, searching } from '../support/first-fit.ts';
import { slab } from '../support/yard.ts';
import { leg, plannedKitchen, row } from './planned-kitchen.ts';
import { reordering } from './reorder.ts';

const kitchen = (label = 'Kitchen') => row(label, 2400, 620, { left: leg(1500, 620) });
const SEAM_AT_80 = { settings: { seamCost: 8000 } };

function read(saved) {
  const [job, plan] = [parseJob(saved.job), parsePlan(saved.plan)];
  const tops = chosenSeams(job, plan.layouts, saved.forced);
  expect(checkPlan(job, plan)).toEqual([]);
  return { job, plan, tops, ways: tops.map(({ option, forced }) => `${option?.label}${forced ? ' (forced)' : ''}`) };
}

/** Forces the option with this label, or with null frees the choice. */
async function choose(shop, saved, choice, label) {
  const option = label && saved.job.choices[choice].options.findIndex((own) => own.label === label);
  const ended = shop.nextEnd();
  await shop.ask('planning.replan', { id: saved.id, ...(label !== undefined && { seams: { choice, option } }) });
  return (await ended).saved;
}

const THROUGH = 'Leg A runs through';

it('plans again with the seams that a person chooses, says their price, and takes them back', async () => {
  const { shop, saved } = await plannedKitchen([[kitchen()]], SEAM_AT_80);
  expect([read(saved).ways, saved.summary.cost, saved.status]).toEqual([['In one piece'], 1000, 'optimal']);

  const seamed = await choose(shop, saved, 0, THROUGH);
  const { job, plan, ways } = read(seamed);
  expect([ways, costsOf(job, plan.layouts), seamed.job]).toEqual([
    [`${THROUGH} (forced)`],
    { stone: 1000, seams: 80 },
    saved.job,
  ]);
  expect([seamed.before.planId, priceOfChange(job, plan.layouts, seamed.before)]).toEqual([
    saved.id,
    { cost: 80, whole: 0 },
  ]);
  // It is the best with that seam, but not the best.
  expect([seamed.status, seamed.summary.lowerBound]).toEqual(['feasible', 1000]);

  const freed = await choose(shop, seamed, 0, null);
  expect([read(freed).ways, freed.forced, freed.status]).toEqual([['In one piece'], undefined, 'optimal']);
  expect(priceOfChange(job, read(freed).plan.layouts, freed.before)).toEqual({ cost: -80, whole: 0 });
});

it('keeps forced seams through other changes, the search with one more station and Compare, which prove nothing by them', async () => {
  const options = { settings: { seamCost: 8000, stations: 1 } };
  const { shop, saved, searched } = await plannedKitchen([[kitchen()], [kitchen('Pantry')]], options);
  const first = await choose(shop, saved, 0, THROUGH);
  const second = await choose(shop, first, 1, 'Leg B runs through');
  const forced = [`${THROUGH} (forced)`, 'Leg B runs through (forced)'];
  const again = await choose(shop, second, 0, undefined);
  expect([read(second).ways, read(again).ways, again.before]).toEqual([forced, forced, undefined]);

  await vi.waitUntil(() => shop.events.some(({ type, id }) => type === 'plans.limitCost' && id === again.id), 30_000);
  expect(searched.findLast(({ stations }) => stations === 2).choices.map(({ options }) => options.length)).toEqual([
    1, 1,
  ]);

  await shop.ask('plans.compare', second);
  await vi.waitUntil(async () => !(await shop.ask('plans.comparison', null)).running, 30_000);
  const { choices } = await shop.ask('plans.comparison', null);
  expect(choices.map(({ seams, seamCost }) => [seams, seamCost])).toEqual(choices.map(() => [2, 160]));
  const adopted = await shop.ask('plans.adopt', { id: second.id, index: 1 });
  expect([read(adopted).ways, adopted.before]).toEqual([forced, undefined]);
  const { summary } = await shop.ask('plans.get', saved);
  for (const own of [second, again, adopted])
    expect((await shop.ask('plans.get', own)).summary.lowerBound).toBeLessThanOrEqual(summary.cost);
});

it('keeps the pins that hold no part of the top, and drops the others', async () => {
  const { shop, saved } = await plannedKitchen([[kitchen(), row('Island', 2800, 1700)]], SEAM_AT_80);
  const edit = reordering(saved, null);
  await shop.ask('editing.save', { ...edit, layouts: edit.layouts.map((own) => ({ ...own, pinned: true })) });
  const { job, plan, ways } = read(await choose(shop, saved, 0, THROUGH));
  const pinned = plan.layouts
    .filter((own) => own.pinned)
    .flatMap(({ placements }) => placements.map(({ piece }) => piece));
  expect([ways, pinned]).toEqual([[`${THROUGH} (forced)`], [job.pieces.at(-1).id]]);
});

it('says so when the seams that are chosen leave the top out', async () => {
  // The table fits the slab only in the notch of the whole top.
  const stock = [slab('S', 2440, 1540, { cost: 100_000 })];
  const { shop, saved } = await plannedKitchen([[kitchen(), row('Table', 1700, 860)]], { ...SEAM_AT_80, stock });
  expect(saved.status).not.toBe('partial');
  const seamed = await choose(shop, saved, 0, 'Leg B runs through');
  const { job, plan } = read(seamed);
  expect(priceOfChange(job, plan.layouts, seamed.before)).toBe('places-less');
});

it('refuses a choice or an option that the job lacks', async () => {
  const { shop, saved } = await plannedKitchen([[kitchen()]]);
  for (const seams of [
    { choice: 1, option: 0 },
    { choice: 1, option: null },
    { choice: 0, option: 99 },
    { choice: -1, option: 0 },
  ])
    expect((await shop.refusal('planning.replan', { id: saved.id, seams })).message).toMatch(/seams/);
});

it('adds no free seam to save a trifle, and counts no weight in the cost', async () => {
  const stock = [slab('S', 2900, 1800, { cost: 100_000 }), slab('T', 2900, 1300, { cost: 99_000 })];
  const { saved } = await plannedKitchen([[kitchen()]], { stock });
  expect([read(saved).ways, saved.summary.cost, saved.status]).toEqual([['In one piece'], 1000, 'feasible']);
  expect(saved.summary.lowerBound).toBeLessThanOrEqual(990);
});

const skirting = () => row('Skirting', '', 70, undefined, { length: fromMm(1200), quantity: '', amount: SKIRTING });
const SKIRTING = { by: 'length', total: fromMm(60_000), least: fromMm(600), extra: 0 };

it('starts from an earlier plan with tops and lengths, and is no worse than it', async () => {
  const effort = { solve: searching({ work: 0.3 }) };
  const { shop, saved } = await plannedKitchen([[kitchen(), kitchen('Pantry'), kitchen('Bar'), skirting()]], {
    ...SEAM_AT_80,
    solve: (job, options) => effort.solve(job, options),
  });
  effort.solve = firstFit;
  const again = await shop.plan({ orderIds: saved.orderIds, kind: 'slab' });
  expect(again.saved.summary.cost).toBeLessThanOrEqual(saved.summary.cost);
});

it('names a top that is left out once, and a piece by the metre in metres', async () => {
  const splashed = row('Kitchen', 2400, 620, {
    sides: { back: { finish: { kind: 'raw' }, addition: { kind: 'splash', height: fromMm(100), matched: false } } },
  });
  const { saved } = await plannedKitchen([[splashed, skirting()]], { stock: [] });
  const { job, plan } = read(saved);
  expect([unplacedTitle(job, plan.unplaced), unplacedLines(job, plan.unplaced).map(({ name }) => name)]).toEqual([
    '1 top and 1 piece could not be placed',
    ['Kitchen', 'Skirting, 60.00 m'],
  ]);
  // 2400 × 620, a splash of 102 with its allowance, and 60 m × 70.
  expect(shortfalls(job, plan)).toEqual([
    { material: 'Carrara', pieces: 2, size: fromMm(1) ** 2 * (2400 * 722 + 60_000 * 70) },
  ]);
});
