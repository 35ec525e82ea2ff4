import { expect } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { materialEdit, orderEdit } from '../shop/fixtures.ts';
import { eventually, test } from './support/fixture.ts';
import { button, goTo, readFigures } from './support/screens.ts';
import { seed } from './support/seed.ts';

const LEFT_OUT = 'The roll pieces of 2 · Bakery are not in this plan, and need one of their own.';

test('a ticked roll order is named before and after a slab plan, and planned from there', async ({ app }) => {
  await seed(app, { stock: [2900, 1800], orders: { Hotel: [['Desk', 1, 2000, 600]] } });
  const strip = await app.call('materials.create', { name: 'Strip', kind: 'roll', veined: false });
  const roll = { id: 'roll', code: '', length: fromMm(3000), width: '', quantity: '', cost: '', remnant: false };
  await app.call('materials.change', materialEdit({ ...strip, stock: [roll] }));
  const skirting = {
    id: 'skirting',
    label: 'Skirting',
    quantity: 6,
    length: fromMm(900),
    width: '',
    followVein: false,
  };
  const order = await app.call('orders.create', null);
  await app.call(
    'orders.change',
    orderEdit({
      ...order,
      number: '2',
      customer: 'Bakery',
      lines: [{ ...skirting, materialId: strip.id }],
    }),
  );
  const { page } = app;
  await page.reload();
  await goTo(page, 'Plan');

  await page.getByRole('checkbox', { name: '1 · Hotel' }).check();
  expect(await page.getByText(LEFT_OUT).count()).toBe(0);
  await page.getByRole('checkbox', { name: '2 · Bakery' }).check();
  await page.getByText(LEFT_OUT).waitFor();
  await page.locator('form').getByRole('button', { name: 'Plan', exact: true }).click();

  await button(page, 'Release').waitFor();
  await page.getByText(LEFT_OUT).waitFor();
  await button(page, 'Plan the rolls').click();
  await eventually(() => readFigures(page)).toMatchObject({ 'Stock used': '2 rolls' });
  await page.getByRole('heading', { name: '2 · Bakery' }).waitFor();
});
