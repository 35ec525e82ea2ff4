import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm, toMm } from '../../src-main/domain/measures/length.ts';
import { PLAIN_TOP } from '../../src-main/domain/tops/top.ts';
import { COLUMNS, colourOf, ROWS } from '../support/slab-photo.ts';
import { slab } from '../support/yard.ts';
import { violationsInBothThemes } from './support/accessibility.ts';
import type { App } from './support/app.ts';
import { eventually, test } from './support/fixture.ts';
import { givePhoto, misplaced } from './support/photos.ts';
import { restock } from './support/records.ts';
import { button, planAll, readFigures, texts } from './support/screens.ts';
import { seed } from './support/seed.ts';
import { misfits } from './support/tour.ts';

const note = (page: Page, name: string) => page.getByRole('group', { name, exact: true });
const look = async (page: Page) => [...(await violationsInBothThemes(page)), ...(await misfits(page))];

/** An L of 2400 and 1500 by 620, which follows the vein. */
async function seedKitchen(app: App): Promise<void> {
  await seed(app, {
    stock: [2900, 1800],
    orders: { Silva: [['Kitchen', 1, 2400, 620]] },
    settings: { seamCost: 8000, seconds: 1 },
  });
  await restock(app, [slab('S-1', 2900, 1800, { cost: 100_000 })]);
  const [line] = (await app.call('orders.get', { id: 1 })).lines;
  const top = { ...PLAIN_TOP, left: { length: fromMm(1500), depth: fromMm(620) } };
  await app.call('orders.change', { id: 1, lines: [{ ...line, top, followVein: true }] });
}

test('a person chooses other seams, sees their price and the veins, and hands the choice back', async ({ app }) => {
  const { page } = app;
  await seedKitchen(app);
  await planAll(page);
  expect(await texts(note(page, 'Seams').locator('p'))).toEqual(['Seams: Kitchen: In one piece.']);

  await button(page, 'Show seams').click();
  await page.getByLabel('Seams of Kitchen').selectOption('Leg A runs through');
  expect(await look(page)).toEqual([]);
  await button(page, 'Plan with these seams').dblclick();
  await note(page, 'Price of the change').getByText('80.00 more than plan #1').waitFor();
  await page.reload();
  await note(page, 'Seams').getByText('Stone 1,000.00 + seams 80.00').waitFor();
  expect([(await readFigures(page)).Cost, (await app.call('plans.search', {})).total]).toEqual(['1,080.00', 2]);

  await button(page, 'Preview').click();
  await eventually(() => texts(page.getByRole('list', { name: 'Parts' }).getByText(/No photo/))).toHaveLength(2);
  await givePhoto(app, 'S-1');
  const canvas = page.getByRole('img', { name: /put together/ }).locator('canvas');
  const frame = (await canvas.boundingBox())!;
  const saved = await app.call('plans.get', { id: 2 });
  const job = parseJob(saved.job);
  const scale = Math.min((frame.width - 72) / 2400, (frame.height - 72) / 1500);
  const probes = saved.plan.layouts[0].placements.flatMap(({ piece, x, y, halfTurn }) => {
    const length = toMm(job.pieces.find(({ id }) => id === piece)!.length);
    return [0.08, 0.3, 0.7, 0.92].flatMap((share) =>
      [60, 200, 560].flatMap((fromBack) => {
        const along = share * length;
        const onSlab = halfTurn ? [x + length - along, y + 620 - fromBack] : [x + along, y + fromBack];
        const [column, row] = [(onSlab[0] / 2900) * COLUMNS, (onSlab[1] / 1800) * ROWS];
        // Leg B's piece has its front at the bottom, and so is turned anticlockwise to face right.
        const [right, down] = length === 2400 ? [along, fromBack] : [fromBack, 1500 - along];
        const [u, v] = [0.5 + ((right - 1200) * scale) / frame.width, 0.5 + ((down - 750) * scale) / frame.height];
        const isClear = [column, row].every((place) => Math.abs((place % 1) - 0.5) < 0.44);
        return isClear ? { u, v, colour: colourOf(Math.floor(column), Math.floor(row)) } : [];
      }),
    );
  });
  expect(probes.length).toBeGreaterThan(12);
  await eventually(() => misplaced(canvas, probes)).toEqual([]);
  expect([await page.getByText('No photo').count(), await look(page)]).toEqual([0, []]);
  await page.keyboard.press('Escape');

  await button(page, 'Show seams').click();
  await button(page, 'Leave to the planner').click();
  await note(page, 'Price of the change').getByText('80.00 less than plan #2').waitFor();
});

test('a plan of plain pieces says nothing of seams, but names the trim that would save a slab', async ({ app }) => {
  const { page } = app;
  await seed(app, {
    stock: [2900, 1800],
    orders: {
      Silva: [
        ['Top', 4, 2400, 620],
        ['Shelf', 2, 2400, 529],
      ],
    },
  });
  await planAll(page);
  await note(page, 'Near miss').getByText('With 10 mm of trim instead of 15: 1 slab fewer.').waitFor();
  expect([await note(page, 'Seams').count(), await look(page)]).toEqual([0, []]);
});
