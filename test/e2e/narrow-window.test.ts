import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { LANGUAGES } from '../../src-main/domain/language.ts';
import { UNITS } from '../../src-main/domain/measures/units.ts';
import { line, sized, materialEdit } from '../shop/fixtures.ts';
import { slab } from '../support/yard.ts';
import { test } from './support/fixture.ts';
import { releaseAll } from './support/records.ts';
import { goTo } from './support/screens.ts';

const NAMES = ['Calacatta', 'Granito Preto São Gabriel Escovado'].flatMap((name) => [`${name} 2cm`, `${name} 3cm`]);
const WORDS = {
  en: { stock: 'Stock', orders: 'Orders', all: /^All stock/, remove: 'Delete row 2', materials: 'Materials' },
  'pt-BR': { stock: 'Estoque', orders: 'Pedidos', all: /^Todo o/, remove: 'Excluir a linha 2', materials: 'Materiais' },
};

/** The characters of each element that no box around them cuts off. */
const inView = (names: Locator): Promise<string[]> =>
  names.evaluateAll((elements) =>
    elements.map((element) => {
      let shown = '';
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      for (let node = walker.nextNode(); node; node = walker.nextNode()) {
        let edge = innerWidth;
        for (let box = node.parentElement; box; box = box.parentElement) {
          if (getComputedStyle(box).overflowX !== 'visible') edge = Math.min(edge, box.getBoundingClientRect().right);
        }
        for (const [at, character] of [...node.textContent!].entries()) {
          const range = new Range();
          range.setStart(node, at);
          range.setEnd(node, at + 1);
          if (range.getBoundingClientRect().right <= edge + 0.5) shown += character;
        }
      }
      return shown.trim();
    }),
  );

async function expectToldApart(names: Locator, times = 1): Promise<void> {
  await names.nth(NAMES.length * times - 1).waitFor();
  const wanted = [
    'Calacatta 2cm',
    'Calacatta 3cm',
    ...[/^Gr.*2cm$/, /^Gr.*3cm$/].map((own) => expect.stringMatching(own)),
  ];
  expect((await inView(names)).slice(0, NAMES.length * times)).toEqual(Array(times).fill(wanted).flat());
}

const overflowOf = (page: Page): Promise<number> =>
  page.getByRole('table').evaluate(({ parentElement: box }) => box!.scrollWidth - box!.clientWidth);

for (const language of LANGUAGES) {
  test(`at 1280 × 720 in ${language}, grids fit and materials are told apart in every unit`, async ({ app }) => {
    const words = WORDS[language];
    for (const name of NAMES) {
      const material = await app.call('materials.create', { name, kind: 'slab', veined: false });
      await app.call(
        'materials.change',
        materialEdit({ ...material, stock: [slab(`S-${material.id}`, 3200, 1600, { quantity: 9 })] }),
      );
    }
    const linesOf = () => NAMES.map((_, index) => line({ ...sized(2450, 650), edges: ['top'], materialId: index + 1 }));
    const { id } = await app.call('orders.create', null);
    await app.call('orders.change', { id, lines: linesOf() });
    await app.call('settings.save', { seconds: 1 });
    await releaseAll(app);
    // Now the order has locked rows, open rows, a scroll bar and a column for its progress.
    await app.call('orders.change', { id, lines: [...linesOf(), ...linesOf(), ...linesOf()] });

    const { page } = app;
    await page.setViewportSize({ width: 1280, height: 720 });
    for (const unit of UNITS) {
      await app.call('settings.save', { language, unit });
      await page.reload();
      await goTo(page, words.orders);
      await expectToldApart(page.locator('tbody .name'), 2);
      expect(await overflowOf(page), unit).toBe(0);

      await goTo(page, words.stock);
      await page.getByRole('button', { name: words.all }).click();
      await expectToldApart(page.locator('tbody .name'));
      expect(await overflowOf(page), unit).toBe(0);

      const materials = page.getByRole('list', { name: words.materials });
      await expectToldApart(materials.locator('strong'));
      await materials.getByRole('button').first().click();
      expect(await overflowOf(page), unit).toBe(0);
    }

    // Even where the columns do not fit.
    await app.call('materials.change', { id: 1, rows: [slab('S-9', 3200, 1600)] });
    await page.reload();
    await goTo(page, words.stock);
    await page.getByRole('list', { name: words.materials }).getByRole('button').first().click();
    for (const width of [1280, 1024]) {
      await page.setViewportSize({ width, height: 720 });
      const box = (await page.getByRole('button', { name: words.remove }).boundingBox())!;
      expect(box.x + box.width).toBeLessThan(width - 20);
    }
  });
}
