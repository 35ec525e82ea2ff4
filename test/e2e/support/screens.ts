import type { Locator, Page } from 'playwright-core';

export const button = (page: Page, name: string | RegExp): Locator =>
  page.getByRole('main').getByRole('button', { name, exact: true });

export const cell = (page: Page, column: string, row: number): Locator =>
  page.getByLabel(`${column}, row ${row}`, { exact: true });

export const entries = (page: Page, list: string): Locator =>
  page.getByRole('list', { name: list, exact: true }).getByRole('listitem');

export const stayBars = (page: Page): Locator =>
  page.getByRole('region', { name: 'Stations' }).getByRole('button', { name: /opens at layout/ });

export async function goTo(page: Page, screen: string): Promise<void> {
  await page.getByRole('navigation').getByRole('button', { name: screen }).click();
}

/** Types as a person would, with \t for Tab and \n for Enter. */
export async function typeKeys(page: Page, keys: string): Promise<void> {
  for (const part of keys.split(/(\t)/)) {
    await (part === '\t' ? page.keyboard.press('Tab') : page.keyboard.type(part));
  }
}

export const focusedName = (page: Page): Promise<string | null | undefined> =>
  page.evaluate(() => document.activeElement?.getAttribute('aria-label'));

/** The text of each element, with its white space as it reads. */
export async function texts(locator: Locator): Promise<string[]> {
  return (await locator.allTextContents()).map((text) => text.replace(/\s+/g, ' ').trim());
}

/** The sheet's cells by row: text, the chosen option, or whether a box is ticked. */
export function readSheet(page: Page): Promise<(string | boolean)[][]> {
  return page.locator('tbody tr').evaluateAll((rows) =>
    rows.map((row) =>
      [...row.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input, select')].map((control) => {
        if (control instanceof HTMLSelectElement) return control.selectedOptions[0].text;
        return control.type === 'checkbox' ? control.checked : control.value;
      }),
    ),
  );
}

export async function readFigures(page: Page): Promise<Record<string, string>> {
  const [names, values] = [await texts(page.getByRole('term')), await texts(page.getByRole('definition'))];
  return Object.fromEntries(names.map((name, index) => [name, values[index]]));
}

export async function startPlanningAll(page: Page): Promise<void> {
  await goTo(page, 'Plan');
  await page.getByLabel('All orders').check();
  await button(page, 'Plan').click();
}

export async function planAll(page: Page): Promise<void> {
  await startPlanningAll(page);
  await button(page, 'Print').waitFor();
}
