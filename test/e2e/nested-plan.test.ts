import { expect } from 'vitest';
import { violationsInBothThemes } from './support/accessibility.ts';
import type { App } from './support/app.ts';
import { eventually, test } from './support/fixture.ts';
import { heading, openFirstPlan, press, walkSlab } from './support/floor.ts';
import { carryTo, tray, verdict } from './support/hand-editing.ts';
import { nestedPlan, reopenDraft } from './support/nested-plan.ts';
import { button, entries } from './support/screens.ts';
import { misfits } from './support/tour.ts';

const placementsOf = async (app: App, id = 1) => (await app.call('plans.get', { id })).plan.layouts[0].placements;

async function pressOn(app: App, piece: number, key: string): Promise<void> {
  await app.page.getByRole('radio', { name: /Pieces/ }).check();
  await entries(app.page, 'Pieces')
    .nth(piece - 1)
    .getByRole('button')
    .click();
  await app.page.getByRole('application').press(key);
}

test('a notch is filled by hand, and half turns and lengths outlast saving, undo and a pin', async ({ app }) => {
  await nestedPlan(app);
  let page = await reopenDraft(app);
  await carryTo(page, 'Shelf', 1600, 800, 3000);
  await eventually(() => verdict(page).innerText()).toContain('wholly inside the notch');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await carryTo(page, 'Shelf', 610, 645, 3000);
  await page.mouse.up();
  await eventually(() => placementsOf(app)).toMatchObject({ 0: { cuts: [{}, {}] }, 1: { x: 620, y: 635 } });

  await pressOn(app, 1, 'Shift+Space');
  await eventually(() => placementsOf(app)).toMatchObject({ 0: { halfTurn: true }, 1: { x: 810, y: 525 } });
  await page.keyboard.press('Control+z');
  await eventually(async () => (await placementsOf(app))[0].halfTurn).toBeUndefined();
  await page.keyboard.press('Control+y');

  await pressOn(app, 3, 'Delete');
  await eventually(() => tray(page).innerText()).toMatch(/Cannot be released yet. Skirting has only 4.4 of 5.4\sm/);
  await eventually(() => placementsOf(app)).toHaveLength(7);
  await expect(app.call('plans.release', { id: 1 })).rejects.toThrow('5400 wanted and 4400 cut');
  expect([await violationsInBothThemes(page), await misfits(page)]).toEqual([[], []]);

  page = await reopenDraft(app);
  await pressOn(app, 3, 'Shift+Enter');
  await eventually(() => tray(page).innerText()).toMatch(/0.8\sm still to place/);
  await tray(page)
    .getByRole('button', { name: /^Skirting/ })
    .click();
  await eventually(async () => (await placementsOf(app)).flatMap(({ length }) => length ?? [])).toEqual([
    1000, 1000, 800, 1000, 800, 800,
  ]);

  const edited = await placementsOf(app);
  expect(edited[0]).toMatchObject({ halfTurn: true, cuts: expect.any(Array) });
  await button(page, 'Pin this layout').click();
  await button(page, 'Plan the rest again').click();
  await eventually(() => placementsOf(app, 2).catch(() => null)).toEqual(edited);
});

test('the sawyer is led through a broken corner, strips and a notch', async ({ app }) => {
  await nestedPlan(app);
  await app.call('plans.release', { id: 1 });
  await openFirstPlan(app.page);
  const said = await walkSlab(app.page);
  for (const step of [
    'Lay it with the broken corner bottom right, and its defects as drawn',
    'Trim Top 30 mm Right none Bottom 15 mm Left 15 mm',
    'Along 70 mm from the top, 3 times',
    '1000 · 800 mm from the left, in turn on each of 3 strips of 2000 × 70 Skirting: 6 lengths Station 1 1 · Silva 5.4 of 5.4 m',
    'Across 600 mm from the left of piece 1 Stopped cut. Saw 800 in from the bottom, stop, and finish by hand.',
    'A defect must fall inside the cut-out: Sink',
    'Mitre: inside the notch (45°, to the long point)',
  ])
    expect(said).toContainEqual(expect.stringContaining(step));
  expect(said.filter((step) => step.startsWith('Piece'))).toHaveLength(2);

  const [{ id }] = await app.call('floor.slabs', { id: 1 });
  await app.call('floor.breakPiece', { id, placement: 2, broken: true });
  await app.page.getByText(/Skirting: 4.4 of 5.4\sm/).waitFor();
  expect(await violationsInBothThemes(app.page)).toEqual([]);
  await press(app.page, 'Enter');
  await eventually(() => heading(app.page)).not.toContain('Slab 1');
});
