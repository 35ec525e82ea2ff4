import { readFile } from 'node:fs/promises';
import { extractText } from 'unpdf';
import { expect } from 'vitest';
import { violationsInBothThemes } from './support/accessibility.ts';
import { eventually, test } from './support/fixture.ts';
import {
  finishSlab,
  heading,
  inDialog,
  mainButton,
  openFirstPlan,
  press,
  ready,
  releaseAll,
  slabStates,
  startCutting,
  stepText,
  TOPS,
  walkSlab,
} from './support/floor.ts';
import { button, entries, goTo, texts } from './support/screens.ts';
import { seed } from './support/seed.ts';

test('one key takes the sawyer from the list of plans to the last slab', async ({ app }) => {
  await seed(app, TOPS);
  const { page } = app;
  await goTo(page, 'Floor');
  await page.getByText('Nothing to cut').waitFor();
  const id = await releaseAll(app);
  await eventually(() => texts(entries(page, 'Released plans'))).toEqual([
    expect.stringContaining('0 of 3 slabs done'),
  ]);

  await page.keyboard.press('Space');
  expect(await walkSlab(page)).toEqual([
    'Fetch the slab S-1 2030 × 1800 Carrara 1 of 3 that are cut alike',
    'Set up for new stacks Station 1 1 · Hotel',
    'Trim 15 mm off all four edges Blade included. That leaves 2000 × 1770.',
    'Cut 1 of 2 Along 600 mm from the top of the 2000 × 1770 plate',
    'Piece 1 · P1-1-1 Top 2000 × 600 Station 1 1 · Hotel',
    'Cut 2 of 2 Along 600 mm from the top of the 2000 × 1165 plate',
    'Piece 2 · P1-1-2 Top 2000 × 600 Station 1 1 · Hotel',
    'Keep the remnant R1-1-1 2000 × 560 Mark it with this code. It enters stock when the slab is done.',
    'All cuts made 2 pieces · 1 remnant Every stack stays at its station.',
  ]);
  await press(page, 'Space');
  await eventually(() => heading(page)).toBe('Slab 2 of 3 · S-1');
  await finishSlab(page);
  await press(page, 'End');
  expect(await stepText(page)).toContain('empty these stations Station 1 1 · Hotel');
  await press(page, 'Space');
  await page.getByText('This plan is finished').waitFor();
  expect(await slabStates(app, id)).toEqual(['cut', 'cut', 'cut']);
  await press(page, 'Space');
  await page.getByText('Nothing to cut').waitFor();
});

test('touch drives it too, the plate is drawn to scale, and the place outlives the window', async ({ app }) => {
  const id = await startCutting(app, TOPS);
  let { page } = app;
  const touch = await page.context().newCDPSession(page);
  await touch.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  async function tap(name: string): Promise<void> {
    const before = await stepText(page);
    await ready(page);
    const { x, y, width, height } = (await button(page, name).boundingBox())!;
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(60);
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 30, y: y + 30 }] });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await eventually(() => stepText(page)).not.toBe(before);
  }
  for (const name of ['Next', 'Next', 'Next', 'Next', 'Next', 'Back']) await tap(name);
  // The key goes on, whatever was touched last.
  await press(page, 'Space');
  const place = await stepText(page);
  expect(place).toMatch(/^Cut 2 of 2/);

  const boxOf = (shape: string) =>
    page.locator(`[data-shape=${shape}]`).evaluate((drawn: SVGGraphicsElement) => {
      const { y, width, height } = drawn.getBBox();
      return { y, width, height };
    });
  const [stock, plate, cut] = [await boxOf('stock'), await boxOf('focus'), await boxOf('cut')];
  const inMm = [stock.height, plate.y - stock.y, plate.height, cut.y - plate.y].map((px) => (px * 2030) / stock.width);
  expect(inMm).toEqual([1800, 620, 1165, 602.5].map((mm) => expect.closeTo(mm, 1)));

  await eventually(async () => (await app.call('floor.slabs', { id }))[0].step).toBe(5);
  await page.reload();
  expect(await stepText(page)).toBe(place);
  await app.restart();
  page = app.page;
  await openFirstPlan(page);
  expect(await stepText(page)).toBe(place);
  await press(page, 'Backspace');
  expect(await stepText(page)).toMatch(/^Piece 1/);
});

test('a double press or a held key finishes one slab only, and Undo takes it back', async ({ app }) => {
  await seed(app, TOPS);
  const id = await releaseAll(app);
  // Every slab stands at its last step, where one press too many would finish it.
  for (const slab of await app.call('floor.slabs', { id })) await app.call('floor.step', { id: slab.id, step: 99 });
  const { page } = app;
  await openFirstPlan(page);
  const remnants = async () => (await app.call('materials.list', null))[0].stock.slice(1).map(({ code }) => code);

  await mainButton(page).dblclick({ delay: 60 });
  await eventually(() => heading(page)).toMatch(/^Slab 2/);
  await ready(page);
  expect(await slabStates(app, id)).toEqual(['cut', 'waiting', 'waiting']);

  await page.keyboard.down('Enter');
  await eventually(() => heading(page)).toMatch(/^Slab 3/);
  await ready(page);
  await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await ready(page);
  expect(await slabStates(app, id)).toEqual(['cut', 'cut', 'waiting']);
  expect(await remnants()).toEqual(['R1-1-1', 'R1-2-1']);

  await button(page, 'Undo slab 2').dblclick({ delay: 60 });
  await eventually(() => heading(page)).toMatch(/^Slab 2/);
  await ready(page);
  expect(await slabStates(app, id)).toEqual(['cut', 'waiting', 'waiting']);
  expect(await remnants()).toEqual(['R1-1-1']);
});

test('the screen follows what another window does to the plan', async ({ app }) => {
  const id = await startCutting(app, TOPS);
  const [first] = await app.call('floor.slabs', { id });
  await press(app.page, 'Space');
  await eventually(async () => (await app.call('floor.slabs', { id }))[0].step).toBe(1);
  await app.call('floor.goTo', { id: first.id, place: { type: 'cut', index: 1 } });
  await eventually(() => stepText(app.page)).toMatch(/^Cut 2 of 2/);
  await app.call('floor.done', { ids: [first.id] });
  await eventually(() => heading(app.page)).toMatch(/^Slab 2/);
  await app.call('plans.cancel', { id });
  await app.page.getByText('It used 1 of 3 slabs').waitFor();
});

test('a piece of an earlier slab is marked broken, and unmarked', async ({ app }) => {
  const id = await startCutting(app, TOPS);
  const { page } = app;
  const broken = async () => (await app.call('floor.slabs', { id })).map((slab) => slab.broken);
  await finishSlab(page);
  await press(page, 'Space');
  await button(page, 'Piece broke').click();
  await inDialog(page, 'Earlier').click();
  await inDialog(page, /^2 Top/).click();
  await inDialog(page, 'Plan broken pieces').waitFor();
  expect(await broken()).toEqual([[1], [], []]);

  await inDialog(page, /^2 Top.*Broken$/).click();
  await inDialog(page, 'Plan broken pieces').waitFor({ state: 'detached' });
  expect(await broken()).toEqual([[], [], []]);
  await page.keyboard.press('Escape');
  await press(page, 'Space');
  expect(await stepText(page)).toMatch(/^Cut 1/);
});

test('a broken slab keeps its whole pieces, and the rest is planned again', async ({ app }) => {
  const id = await startCutting(app, TOPS);
  const { page } = app;
  for (let step = 0; step < 5; step++) await press(page, 'Space');
  await button(page, 'Slab broke').click();
  expect(await texts(page.getByRole('dialog').getByRole('listitem'))).toEqual([
    expect.stringMatching(/Whole$/),
    expect.stringMatching(/Lost$/),
  ]);
  await inDialog(page, 'Write off and plan the rest').click();
  await button(page, 'Release').waitFor();

  expect(await slabStates(app, id)).toEqual(['broken', 'cancelled', 'cancelled']);
  const [draft] = (await app.call('plans.search', {})).rows;
  expect((await app.call('plans.get', { id: draft.id })).job.pieces).toMatchObject([{ label: 'Top', quantity: 5 }]);
});

test('rolls that are cut alike are finished, and undone, several at a time', async ({ app }) => {
  const id = await startCutting(app, { kind: 'roll', stock: [2100], orders: { Mill: [['Band', 8, 1000]] } });
  const { page } = app;
  await button(page, 'Skip to end').click();
  await button(page, 'All 4').click();
  expect(await stepText(page)).toContain('empty these stations');
  await button(page, 'One fewer').click();
  expect(await violationsInBothThemes(page)).toEqual([]);
  await button(page, '3 rolls done').click();
  await eventually(() => heading(page)).toBe('Roll 4 of 4 · S-1');
  expect(await slabStates(app, id)).toEqual(['cut', 'cut', 'cut', 'waiting']);
  await button(page, 'Undo rolls 1–3').click();
  await eventually(() => slabStates(app, id)).toEqual(['waiting', 'waiting', 'waiting', 'waiting']);
});

test('Labels saves the labels of the slab on the saw, and no others', async ({ app }) => {
  await startCutting(app, TOPS);
  const { page } = app;
  await finishSlab(page);
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Labels').click()]);
  const { text } = await extractText(new Uint8Array(await readFile(await download.path())), { mergePages: true });
  expect(new Set(text.match(/[PR]1-\d-\d/g))).toEqual(new Set(['P1-2-1', 'P1-2-2', 'R1-2-1']));
});
