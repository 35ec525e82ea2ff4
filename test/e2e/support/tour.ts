import type { Page } from 'playwright-core';
import type { Catalogue } from '../../../src-renderer/text/index.ts';
import type { App } from './app.ts';
import { press, ready } from './floor.ts';
import { button, entries, goTo } from './screens.ts';

/** Is shown each screen and dialog in turn. */
export type Look = (place: string) => Promise<void>;

export const choose = (page: Page, name: string | RegExp): Promise<void> =>
  page.getByRole('radio', { name, exact: true }).check();

export async function lookAtDialog(page: Page, place: string, look: Look): Promise<void> {
  await page.getByRole('dialog').waitFor();
  await look(place);
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
}

export async function tourStock(page: Page, t: Catalogue, look: Look): Promise<void> {
  await goTo(page, t.app.screens.stock);
  await look('stock');
  await page.getByRole('button', { name: `${t.grid.cell(t.stock.defects.title, 1)}:` }).click();
  await lookAtDialog(page, 'defects', look);
  await button(page, t.stock.bundle.add).click();
  await lookAtDialog(page, 'bundle', look);
  await page.getByRole('button', { name: t.stock.finders.search.title }).click();
  await look('all stock');
  await page.getByRole('button', { name: t.stock.finders.fit.title }).click();
  await page.getByLabel(t.stock.find.piece.length).fill('50 x 20 cm');
  await look('fit');
}

async function tourPlan(page: Page, t: Catalogue, look: Look): Promise<void> {
  await goTo(page, t.app.screens.plan);
  await page.getByLabel(t.planning.all).check();
  await page.getByText(t.methods.advanced, { exact: true }).click();
  await look('new plan');
  await button(page, t.planning.start).click();
  await button(page, t.planning.print).waitFor();
  await look('plan');
  await choose(page, new RegExp(t.plan.pieces));
  await button(page, t.planning.release).click();
  await button(page, t.planning.cancel.action).click();
  await lookAtDialog(page, 'cancel', look);
  await button(page, t.planning.print).click();
  await look('released');
  await page.keyboard.press('Escape');
}

async function tourFloor(page: Page, t: Catalogue, look: Look): Promise<void> {
  await goTo(page, t.app.screens.floor);
  await entries(page, t.floor.released).first().waitFor();
  await look('floor');
  await entries(page, t.floor.released).first().getByRole('button').click();
  await ready(page);
  const card = page.getByRole('region', { name: t.floor.step });
  for (let step = 1; !(await card.innerText()).startsWith(t.floor.steps.allCut); step++) {
    await look(`step ${step}`);
    await press(page, step < 6 ? 'Space' : 'End');
  }
  await look('last step');
  await button(page, t.floor.pieceBroke).click();
  await lookAtDialog(page, 'piece broke', look);
  await button(page, t.floor.slabBroke.slab).click();
  await lookAtDialog(page, 'slab broke', look);
  await press(page, 'Enter');
  await button(page, t.floor.undo('slab', 1, 1)).waitFor();
  await look('next slab');
}

/** History, a piece's code, Settings and backups, once a slab has been cut. */
export async function tourRecords(app: App, t: Catalogue, look: Look): Promise<void> {
  const { page } = app;
  await goTo(page, t.app.screens.history);
  await page.getByRole('table').waitFor();
  await look('history');
  await choose(page, t.history.views.yield);
  await page.getByText(t.history.yields.parts.waste, { exact: true }).waitFor();
  await look('yield chart');
  await choose(page, t.history.yields.forms.table);
  await look('yield table');

  const [{ id }] = (await app.call('plans.search', {})).rows;
  await page.getByLabel(t.app.codes.find).fill(`P${id}-1-1`);
  await page.keyboard.press('Enter');
  await lookAtDialog(page, 'code', look);

  await goTo(page, t.app.screens.settings);
  await look('settings');
  await choose(page, t.settings.sections.backups);
  await button(page, t.backups.backUp).click();
  await page.getByRole('table').waitFor();
  await look('backups');
  await page.getByRole('table').getByRole('button', { name: t.backups.restore }).first().click();
  await page.getByText(t.backups.consequence).waitFor();
  await lookAtDialog(page, 'restore', look);
}

/** Takes a shop that has slab orders through planning and its first slab, by way of every screen. */
export async function tour(app: App, t: Catalogue, look: Look): Promise<void> {
  const { page } = app;
  await goTo(page, t.app.screens.orders);
  await look('orders');
  await tourStock(page, t, look);
  await tourPlan(page, t, look);
  await tourFloor(page, t, look);
  await tourRecords(app, t, look);
}

/** The words that spill out of their box or are cut off, and whatever scrolls sideways. Names may be cut short. */
export function misfits(page: Page): Promise<string[]> {
  return page.locator('body *:not(svg *, .unseen, .unseen *, option)').evaluateAll((elements) =>
    elements.flatMap((element) => {
      const mayShorten = element.matches('.clipped:not(.figure), .name > span, input:not([inputmode=decimal]), select');
      const hasWords = [...element.childNodes].some((node) => node instanceof Text && node.data.trim() !== '');
      const counts = hasWords || element.matches('input, button, th, .scroller:has(> table), main');
      if (mayShorten || !counts || element.clientWidth === 0 || element.scrollWidth <= element.clientWidth + 1)
        return [];
      const text = element instanceof HTMLInputElement ? element.value : element.textContent.trim().slice(0, 40);
      return `${element.localName} “${text}” by ${element.scrollWidth - element.clientWidth} px`;
    }),
  );
}
