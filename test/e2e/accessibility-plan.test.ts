import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import * as en from '../../src-main/text/en/screens/index.ts';
import * as pt from '../../src-main/text/pt/screens/index.ts';
import { violationsInBothThemes } from './support/accessibility.ts';
import type { App } from './support/app.ts';
import { eventually, test } from './support/fixture.ts';
import { inDialog, mainButton, press } from './support/floor.ts';
import { cutSlabs } from './support/plans.ts';
import { button, goTo } from './support/screens.ts';
import { seedWeek } from './support/week.ts';

const SHOPS = [
  { t: en, settings: { language: 'en', unit: 'in' } },
  { t: pt, settings: { language: 'pt-BR', unit: 'm' } },
] as const;

/** Ties an order to one lot and gives it pieces that no slab holds, so that the plan has notes to show. */
async function complicate(app: App, id: number): Promise<void> {
  const [first] = (await app.call('orders.get', { id })).lines;
  const lines = [5000, 5100, 5200, 5300, 5400].map((mm) => ({ ...first, id: randomUUID(), length: fromMm(mm) }));
  await app.call('orders.change', { id, head: { oneLot: true }, lines });
}

for (const { t, settings } of SHOPS) {
  test(
    `Plan, Compare and Floor pass axe, light and dark, in ${settings.language}`,
    { timeout: 600_000 },
    async ({ app }) => {
      const orderIds = await seedWeek(app, settings);
      await complicate(app, orderIds[0]);
      const { page } = app;
      const found: string[] = [];
      async function check(where: string): Promise<void> {
        found.push(...(await violationsInBothThemes(page)).map((line) => `${where}, ${line}`));
      }
      async function checkOpened(name: string, role: 'dialog' | 'menu' = 'dialog'): Promise<void> {
        await button(page, name).click();
        await page.getByRole(role).waitFor();
        await check(name);
        await page.keyboard.press('Escape');
      }
      const step = page.getByRole('region', { name: t.floor.step });

      await goTo(page, t.app.screens.floor);
      await page.getByText(t.floor.empty.title).waitFor();
      await check('empty floor');
      await button(page, t.floor.empty.action).click();
      await page.getByText(t.methods.advanced).click();
      await page.getByLabel(t.methods.setupCost).fill('x');
      await button(page, t.planning.byDue.action).click();
      await check('choosing orders');
      await page.getByRole('menuitem').first().click();
      await page.getByLabel(t.methods.setupCost).fill('');

      await app.call('settings.save', { seconds: 300 });
      await button(page, t.planning.start).click();
      await page.getByRole('application').waitFor();
      await app.call('settings.save', { seconds: 2 });
      await check('a run');
      // A search that proves its plan the best has ended by itself.
      await app.call('planning.stop', null);
      await checkOpened(t.planning.print, 'menu');
      await checkOpened(t.plan.lots.showAll);
      await checkOpened(t.plan.allUnplaced);
      await checkOpened(t.editing.add.title('slab'));
      await page.getByText(`${t.plan.pieces} (`).click();
      await page.getByRole('application').focus();
      for (const key of ['ArrowRight', 'Enter', 'ArrowRight']) await page.keyboard.press(key);
      await check('carrying a piece');
      await page.keyboard.press('Escape');
      await button(page, t.compare.action).click();
      await page.getByText(t.compare.ended).waitFor({ timeout: 120_000 });
      await check('comparing');
      await page.keyboard.press('Escape');

      await button(page, t.planning.release).click();
      await checkOpened(t.planning.cancel.action);
      await check('released');
      await button(page, t.planning.back).click();
      await page.getByText(t.planning.number(1)).waitFor();
      await page.getByLabel(t.planning.search).fill('no such order');
      await page.getByText(t.planning.noMatch.title).waitFor();
      await check('stored plans');

      await goTo(page, t.app.screens.floor);
      await page.getByText(t.floor.choose).waitFor();
      await check('choosing a plan');
      await page.keyboard.press('Space');
      for (const what of ['fetch', 'stations', 'trim', 'cut']) {
        await step.waitFor();
        await check(what);
        await press(page, 'Space');
      }
      while (!(await step.innerText()).includes(' · P1-1-')) await press(page, 'Space');
      await check('piece');
      await checkOpened(t.floor.pieceBroke);
      await press(page, 'End');
      await check('last step');
      await button(page, t.floor.slabBroke.slab).click();
      await check('broken slab');
      await inDialog(page, t.floor.breakSlab('slab').confirm).click();
      await button(page, t.planning.release).click();
      await button(page, t.planning.toFloor).click();
      await eventually(() => mainButton(page).innerText()).toContain(t.floor.changeover.done);
      await check('changeover');
      await cutSlabs(app, 2);
      await page.getByText(t.floor.finished('slab', 1).title).waitFor();
      await check('finished');

      expect(found).toEqual([]);
    },
  );
}
