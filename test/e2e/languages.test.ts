import type { Page } from 'playwright-core';
import { describe, expect } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import type { Order } from '../../src-main/domain/records/order.ts';
import * as en from '../../src-main/text/en/screens/index.ts';
import * as pt from '../../src-main/text/pt/screens/index.ts';
import { materialEdit } from '../shop/fixtures.ts';
import type { App } from './support/app.ts';
import { captionOf, drawn } from './support/canvas.ts';
import { eventually, test } from './support/fixture.ts';
import { press, ready } from './support/floor.ts';
import { button, cell, goTo, readFigures, readSheet, typeKeys } from './support/screens.ts';
import { seed } from './support/seed.ts';
import { choose, misfits, tour } from './support/tour.ts';

const language = (page: Page): Promise<string | null> => page.locator('html').getAttribute('lang');

async function storedOrders(app: App): Promise<Order[]> {
  return Promise.all((await app.call('orders.list', null)).map(({ id }) => app.call('orders.get', { id })));
}

async function storedShop(app: App): Promise<unknown[]> {
  const settings = await app.call('settings.get', null);
  return [settings, await storedOrders(app), await app.call('materials.list', null)];
}

const JOBS = [
  {
    locale: 'pt-BR',
    t: pt,
    unit: 'm',
    stock: 'Itaúnas\t\t \nC-1\t2,9\t180 cm\t4\t1.450,00\n',
    piece: 'Bancada\t2,0025\t600 mm\n',
    stored: [fromMm(2002.5), fromMm(600)],
    row: ['Bancada', '2,0025', '0,60'],
    figures: { Consumo: '1 chapa', Custo: '1.450,00', Aproveitamento: '23 %', Resultado: 'Melhor possível' },
    cut: '2,0025 m da esquerda',
    area: '5,22 m²',
  },
  {
    locale: 'en-US',
    t: en,
    unit: 'in',
    stock: `Carrara\t\t \nC-1\t10'\t72\t4\t1,450.00\n`,
    piece: 'Counter\t108-13/16\t25.5"\n',
    stored: [fromMm(2763.8375), fromMm(647.7)],
    row: ['Counter', '108 13/16', '25 1/2'],
    figures: { 'Stock used': '1 slab', Cost: '1,450.00', Yield: '32.1 %', Result: 'Best possible' },
    cut: '108 13/16 inches from the left',
    area: '60.00 ft²',
  },
] as const;

describe.each(JOBS)('on a system in $locale', ({ locale, t, unit, ...job }) => {
  test.override({ locale });

  test(`a job is typed, planned and cut (${unit})`, async ({ app }) => {
    const { page } = app;
    await button(page, t.app.welcome.own).click();
    await goTo(page, t.app.screens.settings);
    await choose(page, t.units.symbols[unit]);
    await goTo(page, t.app.screens.stock);
    await button(page, t.stock.add).click();
    await page.getByLabel(t.stock.name).waitFor();
    await typeKeys(page, job.stock);
    await goTo(page, t.app.screens.orders);
    await button(page, t.orders.add).click();
    await page.getByLabel(t.orders.customer).waitFor();
    await typeKeys(page, `Hotel\n${job.piece}`);
    expect((await readSheet(page))[0].slice(0, 3)).toEqual(job.row);

    await button(page, t.orders.plan).click();
    await button(page, t.planning.start).click();
    await button(page, t.planning.print).waitFor();
    const [{ lines }] = await storedOrders(app);
    expect([lines[0].length, lines[0].width]).toEqual(job.stored);
    expect(await readFigures(page)).toMatchObject(job.figures);
    const [label, length, width] = job.row;
    await eventually(async () => (await drawn(page, 'piece')).map((own) => captionOf(own).replace(/\s/g, ' '))).toEqual(
      [`1 · ${label} · ${length} × ${width} · ${t.plan.station(1)}`],
    );

    await button(page, t.planning.release).click();
    await button(page, t.planning.toFloor).click();
    await ready(page);
    const card = page.getByRole('region', { name: t.floor.step });
    while (!(await card.innerText()).replace(/\s+/g, ' ').includes(job.cut)) await press(page, 'Space');
    const huge = card.locator('.huge');
    const size = await huge.evaluate((figure) => parseFloat(getComputedStyle(figure).fontSize));
    expect(size).toBeGreaterThan(70);
    expect((await huge.boundingBox())!.height).toBeLessThan(1.5 * size);
    expect(await misfits(page)).toEqual([]);

    await press(page, 'End');
    await press(page, 'Enter');
    await page.getByText(t.floor.finished('slab', 1).title).waitFor();
    await goTo(page, t.app.screens.history);
    await choose(page, t.history.views.yield);
    await page.getByText(job.area, { exact: true }).waitFor();
  });

  test(`the words of every screen fit (${unit})`, async ({ app }) => {
    await app.call('settings.save', { ...(await app.call('settings.get', null)), seconds: 1, unit });
    await app.call('shop.loadExample', null);
    await app.restart();
    await tour(app, t, async (place) => expect.soft(await misfits(app.page), place).toEqual([]));
  });
});

describe('on a system in Portuguese', () => {
  test.override({ locale: 'pt-PT' });

  test('the first start is in Portuguese, and a change to English keeps the typing and lasts', async ({ app }) => {
    const { page } = app;
    await page.getByRole('heading', { name: 'Boas-vindas ao Slabline' }).waitFor();
    expect(await language(page)).toBe('pt-BR');
    expect(await app.call('settings.get', null)).toMatchObject({ language: 'pt-BR' });

    await goTo(page, 'Pedidos');
    await button(page, 'Novo pedido').click();
    await page.getByLabel('Cliente').waitFor();
    await typeKeys(page, 'Hotel\nSoleira\t597,5\tmais ou menos');
    await goTo(page, 'Configurações');
    await page.getByLabel('Espessura do disco').fill('500');
    await choose(page, 'English');
    expect(await language(page)).toBe('en');
    expect(await page.getByLabel('Kerf').inputValue()).toBe('500');
    await page.getByText('Not saved. Type a length from 0 to 100 mm.').waitFor();
    await page.getByLabel('Find a code').waitFor();
    await page.getByText('All saved').waitFor();

    await app.restart();
    expect((await readSheet(app.page))[0].slice(0, 3)).toEqual(['Soleira', '597.5', 'mais ou menos']);
    expect(await language(app.page)).toBe('en');
  });
});

test('going through every unit and back changes no stored size or price', async ({ app }) => {
  await app.call('shop.loadExample', null);
  await app.restart();
  const { page } = app;
  const before = await storedShop(app);

  for (const unit of ['in', 'm', 'cm', 'mm']) {
    for (const screen of ['Settings', 'Stock', 'Orders']) {
      await goTo(page, screen);
      if (screen === 'Settings') await choose(page, unit);
      // A slip that is taken back makes the field read what it showed.
      for (const field of (await page.locator('input[inputmode=decimal]').all()).slice(0, 8)) {
        // Typing in the spare row would add it to the order.
        if ((await field.inputValue()) === '') continue;
        await field.press('End');
        await field.press('x');
        await field.press('Backspace');
      }
    }
  }
  await page.getByText('All saved').waitFor();
  expect(await storedShop(app)).toEqual(before);
});

test('a size in doubt is marked, and stays so when the unit changes', async ({ app }) => {
  await seed(app, { stock: [2900, 1800], orders: { Hotel: [['Top', 1, 2000, 600]] }, settings: { unit: 'm' } });
  const { page } = app;
  const length = cell(page, 'Length', 1);
  await length.fill('2200');
  await button(page, 'Row 1: “2200” is unlikely in metres. Type it with its unit, such as 2200 mm.').waitFor();

  await goTo(page, 'Settings');
  await choose(page, 'mm');
  await goTo(page, 'Orders');
  await length.fill('7');
  await length.press('Escape');
  expect([await length.inputValue(), await length.getAttribute('aria-invalid')]).toEqual(['2200?', 'true']);

  await length.fill('2,2 m');
  await length.press('Tab');
  await eventually(() => length.inputValue()).toBe('2200');
});

test('names with quotes, angle brackets, accents and other scripts stay text', async ({ app }) => {
  const name = `<u>"Zé"</u> d'Água &amp; 石 Мрамор <img src=x>`;
  await seed(app, { stock: [2030, 700], orders: { [name]: [[name, 2, 2000, 600]] } });
  const [material] = await app.call('materials.list', null);
  const stock = [{ ...material.stock[0], code: name, lot: name, location: name }];
  await app.call('materials.change', materialEdit({ ...material, name, stock }));
  await app.restart();
  const { page } = app;

  const shownIn: string[] = [];
  await tour(app, en, async (place) => {
    expect(await page.locator('u, img[src=x]').count(), place).toBe(0);
    if ((await page.locator('body').textContent())!.includes(name)) shownIn.push(place);
    if (place === 'plan')
      await eventually(async () => (await drawn(page, 'piece')).map(captionOf).join()).toContain(name);
  });
  const named = [
    'orders',
    'stock',
    'defects',
    'all stock',
    'new plan',
    'plan',
    'floor',
    'step 1',
    'history',
    'yield table',
    'code',
  ];
  expect(shownIn).toEqual(expect.arrayContaining(named));
});
