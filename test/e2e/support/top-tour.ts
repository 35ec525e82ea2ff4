import type { Page } from 'playwright-core';
import type { Catalogue } from '../../../src-renderer/text/index.ts';
import { inDialog } from './floor.ts';
import { button, goTo } from './screens.ts';
import { choose, lookAtDialog, type Look } from './tour.ts';

/** Adds a U-shaped top and two amounts to the open order, and then shows the settings for tops. */
export async function tourTops(page: Page, t: Catalogue, look: Look): Promise<void> {
  const words = t.topEditor;
  await button(page, words.title).click();
  await look('new top');
  await choose(page, words.forms.U);
  await inDialog(page, `${t.tops.additions.splash}: ${t.tops.sides.back}`).click();
  await page.getByRole('radiogroup', { name: words.tool }).getByLabel(t.tops.additions.apron).check();
  await inDialog(page, `${t.tops.additions.apron}: ${t.tops.sides.front}`).click();
  await page.getByLabel(`${words.matched}, ${t.tops.sides.back}`).check();
  await look('sides of a top');
  await choose(page, words.sections.cutouts);
  for (const model of ['sink', 'tap', 'hob'] as const) await inDialog(page, words.models[model]).click();
  await page.getByLabel(`${words.hole.setback}, ${words.cutout(3)}`).fill('2 in');
  await look('cut-outs of a top');
  await choose(page, words.sections.seams);
  await inDialog(page, words.seams.stretches.add).click();
  await look('seams left to the planner');
  await choose(page, words.seams.choosers.fixed);
  await inDialog(page, words.seams.straight.add).click();
  await lookAtDialog(page, 'fixed seams', look);

  const titles = ['m', 'ft'].map(words.amounts.titles);
  for (const by of ['length', 'area'] as const) {
    await button(page, new RegExp(titles.map((own) => own[by]).join('|'))).click();
    await lookAtDialog(page, `row by ${by}`, look);
  }
  await look('order with a top');

  await goTo(page, t.app.screens.settings);
  await choose(page, t.settings.sections.tops);
  await button(page, t.settings.tops.profiles.add).click();
  await look('settings for tops');
}
