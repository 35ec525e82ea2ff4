import { expect } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { range } from '../../src-main/domain/lists.ts';
import { orderEdit } from '../shop/fixtures.ts';
import { violationsInBothThemes } from './support/accessibility.ts';
import { centreOf, drawn } from './support/canvas.ts';
import { eventually, test } from './support/fixture.ts';
import { cutSlabs, draftFor, printItem } from './support/plans.ts';
import { button, entries, goTo, planAll, readFigures, texts } from './support/screens.ts';
import { seed, type Scene } from './support/seed.ts';

/** Three slabs: the desks' two alike, and the counter's. */
const THREE_SLABS: Scene = {
  stock: [2900, 1800],
  orders: { Hotel: [['Desk', 2, 2800, 1700]], Bakery: [['Counter', 1, 2600, 1700]] },
};

const layouts = (page) => entries(page, 'Layouts in cutting order');
const progress = (page) => page.getByRole('group', { name: 'Progress' });
const outdated = (page) => page.getByRole('alert', { name: /out of date/ });
const sides = (length, width) => ({ length: fromMm(length), width: fromMm(width) });

async function changeOrder(app, id, change, line = {}) {
  const order = await app.call('orders.get', { id });
  await app.call(
    'orders.change',
    orderEdit({ ...order, ...change, lines: order.lines.map((own) => ({ ...own, ...line })) }),
  );
}

async function changeStock(app, first, { more = [], head = {} }: { more?: object[]; head?: object } = {}) {
  const [{ id, stock }] = await app.call('materials.list', null);
  await app.call('materials.change', { id, head, rows: [{ id: stock[0].id, ...first }, ...more] });
}

test('a released plan is frozen, follows the floor, and says what cancelling gives back', async ({ app }) => {
  await seed(app, THREE_SLABS);
  await changeOrder(app, 1, { due: '2030-01-01' });
  const { page } = app;
  await planAll(page);
  await button(page, 'Release').click();
  await progress(page).getByText('0 of 3 slabs cut').waitFor();
  expect(await button(page, /^(Release|Plan again|Plan the rest)$/).count()).toBe(0);

  const before = await texts(layouts(page));
  await layouts(page).getByRole('button').first().press('Alt+ArrowDown');
  expect(await texts(layouts(page))).toEqual(before);

  await cutSlabs(app, 1, 1);
  await progress(page).getByText('1 of 3 slabs cut').waitFor();
  expect(await texts(layouts(page))).toEqual([expect.stringMatching(/1 of 2 cut$/), expect.stringMatching(/Waiting$/)]);

  await button(page, 'All plans').click();
  await page.getByText('No orders to plan').waitFor();
  expect(await violationsInBothThemes(page)).toEqual([]);
  expect(await button(page, /^Delete the plan/).count()).toBe(0);
  await button(page, /^Orders 1, 2.*Released/).click();

  const dialog = page.getByRole('dialog', { name: 'Cancel plan #1?' });
  await button(page, 'Cancel plan').click();
  await dialog.waitFor();
  expect(await texts(dialog.getByRole('listitem'))).toEqual([
    'Back to stock: 2 slabs',
    'To be planned again: 2 pieces',
    'Already cut, and staying so: 1 slab',
  ]);
  await page.keyboard.press('Enter');
  await dialog.waitFor({ state: 'detached' });
  expect((await app.call('plans.get', { id: 1 })).state).toBe('released');

  await app.call('floor.step', { id: (await app.call('floor.slabs', { id: 1 }))[1].id, step: 1 });
  await button(page, 'Cancel plan').click();
  await dialog.getByText('Slab 2 is already on the saw').waitFor();
  await dialog.getByRole('button', { name: 'Cancel plan' }).click();
  await progress(page).getByText('Cancelled').waitFor();

  await button(page, 'Plan the rest').click();
  await button(page, 'Release').click();
  await progress(page).getByText('0 of 2 slabs cut').waitFor();
  await button(page, 'Go to Floor').click();
  await page.getByText('Slab 1 of 2').waitFor();
});

test('a draft says that its order changed or another plan took its pieces, and is planned again', async ({ app }) => {
  await seed(app, THREE_SLABS);
  const { page } = app;
  const rival = await draftFor(app, [2]);
  await planAll(page);

  await goTo(page, 'Orders');
  await changeOrder(app, 1, {}, { quantity: 3 });
  await goTo(page, 'Plan');
  await outdated(page).getByText('order 1 · Hotel has changed').waitFor();
  expect(await button(page, 'Release').isDisabled()).toBe(true);
  await button(page, 'Plan again').click();
  await eventually(() => readFigures(page)).toMatchObject({ 'Stock used': '4 slabs' });
  await button(page, 'Release').waitFor();
  expect(await outdated(page).count()).toBe(0);

  await app.call('plans.release', { id: rival });
  await outdated(page).getByText(`plan #${rival} has taken pieces of order 2 · Bakery.`).waitFor();
  await button(page, 'All plans').click();
  const listed = page.getByRole('region', { name: 'Stored plans' }).getByRole('listitem');
  await listed.first().getByText(`Out of date: plan #${rival} has taken pieces of order 2 · Bakery`).waitFor();
  await listed.last().getByText('Best possible').waitFor();
  expect(await listed.getByText('Best possible').count()).toBe(1);
  await listed.first().getByRole('button').first().click();
  await outdated(page).waitFor();
  await app.call('plans.cancel', { id: rival });
  await outdated(page).waitFor({ state: 'detached' });

  await app.call('orders.delete', { id: 2 });
  await outdated(page).waitFor();
  await button(page, 'Plan again').click();
  await page.getByRole('heading', { name: '1 · Hotel' }).waitFor();
});

test('a change of order cannot be undone after the release', async ({ app }) => {
  await seed(app, THREE_SLABS);
  const { page } = app;
  await planAll(page);
  await layouts(page).getByRole('button').first().press('Alt+ArrowDown');
  await button(page, 'Restore best order').click();
  await button(page, 'Release').click();
  await progress(page).getByText('0 of 3 slabs cut').waitFor();
  const released = await texts(layouts(page));

  expect(await page.getByRole('button', { name: 'Undo' }).count()).toBe(0);
  await page.keyboard.press('Control+z');
  await page.getByText('All saved').waitFor();
  expect(await texts(layouts(page))).toEqual(released);
});

test('short stock is given as the area that is missing, or as standard slabs to buy', async ({ app }) => {
  await seed(app, { stock: [2900, 1800], orders: { Hotel: [['Desk', 3, 2000, 1500]] } });
  await changeStock(app, { quantity: 1 });
  const { page } = app;
  await planAll(page);
  await page.getByText('Still missing, before waste: 6.00 m² of Carrara.').waitFor();

  await changeStock(app, {}, { head: { standardLength: fromMm(3000), standardWidth: fromMm(1900) } });
  await button(page, 'Plan again').click();
  await page.getByRole('note', { name: 'To buy: 2 slabs of Carrara, 3000 × 1900' }).waitFor();
  expect(await texts(layouts(page).filter({ hasText: 'To buy' }))).toEqual([expect.stringContaining('× 2')]);
});

test('remnants, lots and locations are marked, and the verdict is said to be for those lots', async ({ app }) => {
  const orders: Scene['orders'] = { Hotel: [['Desk', 1, 2800, 1700]], Bakery: [['Sill', 1, 900, 400]] };
  await seed(app, { stock: [2900, 1800], orders });
  const remnant = { id: 'r', code: 'R-4', ...sides(1000, 500), remnant: true, lot: 'A1', location: 'Rack 9' };
  await changeStock(app, { lot: 'B7', location: 'Bay 2' }, { more: [remnant] });
  await changeOrder(app, 1, { oneLot: true });
  const { page } = app;
  await planAll(page);

  const listed = (await texts(layouts(page))).join('\n');
  expect(listed).toMatch(/^\d Remnant R-4 Carrara Lot A1 · Rack 9 /m);
  expect(listed).toMatch(/^\d S-1 Carrara Lot B7 · Bay 2 /m);
  await layouts(page).filter({ hasText: 'R-4' }).click();
  await page.getByText('R-4 · Carrara · 1000 × 500 · Lot A1 · Rack 9').waitFor();
  await page.getByText('Carrara for 1 · Hotel from lot B7').waitFor();
  expect(await readFigures(page)).toMatchObject({ 'Result for these lots': 'Best possible' });
});

test('finished edges turn with their piece, which is listed at both sizes', async ({ app }) => {
  const orders: Scene['orders'] = { Hotel: [['Vanity', 1, 1500, 600]] };
  await seed(app, { stock: [1000, 1800], orders, settings: { edgeAllowance: fromMm(3) } });
  await changeOrder(app, 1, {}, { edges: ['top'] });
  const { page } = app;
  await planAll(page);

  await eventually(() => drawn(page, 'edge')).toHaveLength(1);
  const [[piece], [edge]] = [await drawn(page, 'piece'), await drawn(page, 'edge')];
  expect(edge.height / piece.height).toBeCloseTo(1, 1);
  expect((centreOf(edge)[0] - piece.x) / piece.width).toBeCloseTo(0.97, 1);
  await page.getByLabel('Pieces (1)').check();
  expect(await texts(entries(page, 'Pieces'))).toEqual([
    expect.stringMatching(/Vanity 1500 × 603 .* Finished 1500 × 600 \(right\)$/),
  ]);
});

test('the Print menu works by keyboard, and offers labels only once the plan is released', async ({ app }) => {
  await seed(app, THREE_SLABS);
  const { page } = app;
  await planAll(page);
  const asked: unknown[] = [];
  page.on('request', (request) => request.url().endsWith('plans.file') && asked.push(request.postDataJSON().what));

  await button(page, 'Print').press('Enter');
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  expect(await printItem(page, 'Labels').isDisabled()).toBe(true);
  await page.keyboard.press('Escape');
  expect([await page.getByRole('menu').count(), asked]).toEqual([0, []]);
  expect(await page.locator(':focus').textContent()).toContain('Print');

  await button(page, 'Release').click();
  await progress(page).waitFor();
  for (const place of range(5)) {
    await button(page, 'Print').press('ArrowDown');
    for (let step = 0; step < place; step++) await page.keyboard.press('ArrowDown');
    await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
  }
  expect(asked).toEqual(['sheets', 'pick-list', 'labels', 'dxf', 'csv']);
});

test('orders are searched and paged, and stay ticked out of sight', async ({ app }) => {
  const orders = Object.fromEntries(range(53).map((n) => [n === 9 ? 'João' : `Client ${n}`, [['Sill', 1, 900, 300]]]));
  await seed(app, { stock: [2900, 1800], orders });
  await app.call('plans.release', { id: await draftFor(app, [53]) });
  await app.page.close();
  await app.openWindow();
  const { page } = app;
  await goTo(page, 'Plan');
  const pages = page.getByRole('group', { name: 'Pages of orders' });
  await pages.getByText('1–50 of 52').waitFor();
  await page.getByLabel('52 · Client 51').check();
  await pages.getByRole('button', { name: 'Next page' }).click();
  await pages.getByText('51–52 of 52').waitFor();
  await page.getByLabel('All orders on this page').check();

  const search = page.getByRole('searchbox');
  await search.fill('nobody');
  await page.getByText('No order matches').waitFor();
  await search.fill('joao');
  await page.getByLabel('10 · João').check();
  await search.press('Enter');
  await page.getByText('4 orders chosen · 4 pieces').waitFor();
  await button(page, 'Plan').click();
  await button(page, 'Release').waitFor();
  expect((await app.call('plans.get', { id: 2 })).orderIds).toEqual([1, 2, 10, 52]);
});
