import { createCanvas } from '@napi-rs/canvas';
import { expect } from 'vitest';
import { eventually, test } from './support/fixture.ts';
import { cutSlabs, draftFor } from './support/plans.ts';
import { storedStock } from './support/records.ts';
import { button, cell, focusedName, goTo, planAll, startPlanningAll } from './support/screens.ts';
import { seed } from './support/seed.ts';

const LINES = [
  ['Top', 1, 1800, 600],
  ['Splash', 1, 1800, 100],
  ['Leg', 1, 880, 600],
];
const kitchen = (app) => seed(app, { stock: [2900, 1800], orders: { 'Example Kitchens': LINES } });
const setCell = (page, row) => page.getByRole('button', { name: `Set, row ${row}:` });
const dialog = (page) => page.getByRole('dialog', { name: 'Vein-matched set' });
const storedSides = async (app) =>
  (await app.call('orders.get', { id: 1 })).lines.map(({ continues }) => continues?.side ?? null);

async function joinKitchen({ page }) {
  await setCell(page, 2).press('Space');
  await dialog(page).getByLabel('Continues from').selectOption('1 · Top');
  await dialog(page).getByLabel('Piece', { exact: true }).selectOption('1 · Top');
  await dialog(page).getByLabel('Add a piece that continues this one').selectOption('3 · Leg');
  await dialog(page).getByRole('button', { name: 'Add' }).click();
}

test('pieces are joined in the order form, drawn as they are joined, and marked where they clash', async ({ app }) => {
  await kitchen(app);
  const { page } = app;
  await joinKitchen(app);
  await eventually(() => storedSides(app)).toEqual([null, 'top', 'right']);
  const boxOf = (label) => dialog(page).getByTitle(label).boundingBox();
  const [top, splash, leg] = [await boxOf('Top 1800'), await boxOf('Splash 1800'), await boxOf('Leg 880')];
  expect([splash.y + splash.height, leg.x, leg.y]).toEqual(
    [top.y, top.x + top.width, top.y].map((at) => expect.closeTo(at, 0)),
  );

  await dialog(page).getByRole('radio', { name: 'Above' }).check();
  expect(await dialog(page).getByRole('alert').textContent()).toContain(
    'Row 3: It would lie on the same stone as row 2',
  );
  await page.keyboard.press('Escape');
  await startPlanningAll(page);
  await page.getByRole('alert').getByRole('button', { name: /row 3/ }).click();
  await eventually(() => focusedName(page)).toBe('Set, row 3: continues row 1 (above)');
  await page.keyboard.press('Space');
  await dialog(page).getByLabel('Continues from').selectOption('No other piece');
  await page.keyboard.press('Escape');
  await eventually(() => storedSides(app)).toEqual([null, 'top', null]);

  await cell(page, 'Quantity', 1).fill('2');
  await page.getByText('Row 2: It continues row 1, so it must have the same quantity').waitFor();
});

test('deleting a piece takes its links away, and undo brings them back', async ({ app }) => {
  await kitchen(app);
  const { page } = app;
  await joinKitchen(app);
  await page.keyboard.press('Escape');
  await cell(page, 'Label', 1).press('Control+Delete');
  await eventually(() => storedSides(app)).toEqual([null, null]);
  expect(await setCell(page, 1).getAttribute('aria-label')).toBe('Set, row 1: in no set');
  await page.getByRole('button', { name: 'Undo' }).click();
  await eventually(() => storedSides(app)).toEqual([null, 'top', 'right']);
});

/** Red grows along the slab and green across it, so a colour tells where it was taken from. */
async function photograph(app) {
  const context = createCanvas(580, 360).getContext('2d');
  for (let x = 0; x < 580; x += 2)
    for (let y = 0; y < 360; y += 2) {
      context.fillStyle = `rgb(${Math.round((255 * x) / 580)}, ${Math.round((255 * y) / 360)}, 128)`;
      context.fillRect(x, y, 2, 2);
    }
  const corners = [
    [0, 0],
    [580, 0],
    [580, 360],
    [0, 360],
  ].map(([x, y]) => ({ x, y }));
  const photo = { jpeg: context.canvas.toBuffer('image/jpeg').toString('base64') };
  await app.call('photos.put', { materialId: 1, rowId: (await storedStock(app))[0].id, photo, corners });
}

test('a planned set shows its own stone, and says so when a piece of it breaks', async ({ app }) => {
  await kitchen(app);
  const { page } = app;
  const [{ stock }] = await app.call('materials.list', null);
  await app.call('materials.change', { id: 1, rows: [{ id: stock[0].id, quantity: 1 }] });
  await photograph(app);
  await joinKitchen(app);
  await page.keyboard.press('Escape');
  await eventually(() => storedSides(app)).toEqual([null, 'top', 'right']);
  const id = await draftFor(app, [1]);
  const { job, plan } = await app.call('plans.get', { id });
  const { placements } = plan.layouts[0];

  await setCell(page, 1).click();
  for (const { piece, x, y } of placements) {
    const { label, length, width } = job.pieces.find((own) => own.id === piece);
    const [red, green] = await dialog(page)
      .getByTitle(`${label} ${length}`)
      .locator('canvas')
      .evaluate((canvas) => [...canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data]);
    expect(Math.hypot(red - (255 * (x + length / 2)) / 2900, green - (255 * (y + width / 2)) / 1800)).toBeLessThan(6);
  }
  await dialog(page).getByLabel('Piece', { exact: true }).selectOption('2 · Splash');
  await dialog(page).getByRole('radio', { name: 'Below' }).check();
  await eventually(() => dialog(page).locator('canvas').count()).toBe(0);
  await dialog(page).getByRole('radio', { name: 'Above' }).check();
  await eventually(() => dialog(page).locator('canvas').count()).toBe(3);
  await page.getByText('All saved').waitFor();
  await eventually(() => app.call('plans.changes', { id })).toEqual([]);

  await app.call('plans.release', { id });
  await eventually(() => dialog(page).getByLabel('Continues from').isDisabled()).toBe(true);
  // The field that had the focus has only just been disabled, and a key pressed now can be lost.
  await dialog(page).getByRole('button', { name: 'Done' }).click();
  await cutSlabs(app, id);
  const [slab] = await app.call('floor.slabs', { id });
  const placement = placements.findIndex(({ piece }) => piece === '1/2');
  await app.call('floor.breakPiece', { id: slab.id, placement, broken: true });
  await button(page, /^Row 1: A piece that lay beside this one broke/).waitFor();

  await app.call('materials.change', {
    id: 1,
    rows: [{ id: 'spare', length: job.stock[0].length * 1600, width: job.stock[0].width * 1600 }],
  });
  await draftFor(app, [1]);
  await goTo(page, 'Plan');
  await button(page, /Plan #2/).click();
  await page
    .getByText(/1\/2 Splash/)
    .first()
    .waitFor();
  expect(await page.getByRole('radio', { name: 'Veins' }).count()).toBe(0);
});

test('the Plan screen shows a layout’s set as it will be installed', async ({ app }) => {
  await kitchen(app);
  const { page } = app;
  await joinKitchen(app);
  await page.keyboard.press('Escape');
  await planAll(page);
  await page.getByRole('radio', { name: 'Veins' }).check();
  const drawn = page.getByRole('complementary').getByTitle(/^(Top|Splash|Leg) \d/);
  await eventually(() => drawn.count()).toBe(3);
});
