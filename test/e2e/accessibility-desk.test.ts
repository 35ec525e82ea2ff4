import { describe, expect } from 'vitest';
import * as en from '../../src-main/text/en/screens/index.ts';
import * as pt from '../../src-main/text/pt/screens/index.ts';
import { violations, violationsInBothThemes } from './support/accessibility.ts';
import { tourDesk, tourEmptyShop } from './support/desk-tour.ts';
import { test } from './support/fixture.ts';
import { misfits } from './support/tour.ts';
import { seedWeek } from './support/week.ts';

const SHOPS = [
  { locale: 'en-US', t: en, language: 'en', unit: 'in' },
  { locale: 'pt-BR', t: pt, language: 'pt-BR', unit: 'm' },
] as const;

describe.each(SHOPS)('in $language and $unit', ({ locale, t, language, unit }) => {
  test.override({ locale });

  test(
    'the desk’s screens and dialogs are accessible, light and dark, and fit',
    { timeout: 600_000 },
    async ({ app }) => {
      async function look(place) {
        expect.soft(await violationsInBothThemes(app.page), place).toEqual([]);
        expect.soft(await misfits(app.page), place).toEqual([]);
      }
      await tourEmptyShop(app.page, t, look);
      await tourDesk(app, await seedWeek(app, { language, unit }), t, look);
    },
  );
});

test('the check finds faint words and a button with no name', async ({ app: { page } }) => {
  await page.getByRole('heading', { level: 1 }).evaluate((heading) => {
    heading.style.color = '#dddddd';
    heading.after(heading.ownerDocument.createElement('button'));
  });
  expect((await violations(page)).map((line) => line.split(':')[0])).toEqual(['button-name', 'color-contrast']);
});
