import { expect } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import { eventually, test } from './support/fixture.ts';
import { button, goTo, typeKeys } from './support/screens.ts';
import { choose } from './support/tour.ts';

test('the example opens in the language and unit chosen on the first screen, with round sizes', async ({ app }) => {
  const { page } = app;
  await choose(page, 'in');
  await choose(page, 'Português');
  await button(page, 'Abrir a marmoraria de exemplo').click();
  await page.getByText('Cozinhas Exemplo').waitFor();

  await goTo(page, 'Pedidos');
  await button(page, /Cozinhas Exemplo/).click();
  await eventually(() => page.getByLabel('Comprimento, linha 1').inputValue()).toBe('94 1/2');
  await page.getByText('94 9/16 × 24 9/16').waitFor();
  for (const screen of ['Pedidos', 'Estoque']) {
    await goTo(page, screen);
    const typed = await page
      .locator('main input')
      .evaluateAll((all: HTMLInputElement[]) => all.map(({ value }) => value));
    expect([...typed, await page.getByRole('main').innerText()].join()).not.toMatch(/~|\dmm|\d mm/);
  }
  expect((await app.call('orders.list', null)).map(({ problems }) => problems)).toEqual(Array(7).fill(0));
});

test('the keyboard alone leads from the first screen to a first slab', async ({ app }) => {
  const { page } = app;
  await button(page, 'Start with my own stock').press('Enter');
  await button(page, 'New material').waitFor();
  await page.keyboard.press('Enter');
  await page.getByLabel('Material name').waitFor();
  await typeKeys(page, 'Onyx\nS-1\t2900\t1800');
  await eventually(() => app.call('materials.list', null)).toMatchObject([
    { name: 'Onyx', stock: [{ code: 'S-1', length: fromMm(2900), width: fromMm(1800) }] },
  ]);
});

test('choosing inches and going back restores the usual saw, and never moves a figure of the shop’s own', async ({
  app,
}) => {
  await app.call('settings.save', { kerf: fromMm(3) });
  await app.restart();
  const saw = () => app.call('settings.get', null);
  await choose(app.page, 'in');
  await eventually(saw).toMatchObject({ unit: 'in', kerf: fromMm(3), trim: fromMm(15.875) });
  await choose(app.page, 'm');
  await eventually(saw).toEqual({ ...DEFAULT_SETTINGS, language: 'en', unit: 'm', kerf: fromMm(3) });
});
