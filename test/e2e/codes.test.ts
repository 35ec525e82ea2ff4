import { expect } from 'vitest';
import { eventually, test } from './support/fixture.ts';
import { finishSlab, inDialog, press, ready, slabStates, startCutting, stepText, TOPS } from './support/floor.ts';
import { button, goTo, readFigures } from './support/screens.ts';

test('a scan on the Floor finds its piece and presses nothing', async ({ app }) => {
  const id = await startCutting(app, TOPS);
  const { page } = app;
  await press(page, 'End');
  await ready(page);
  await page.keyboard.type('P1-1-2\n');
  await eventually(() => readFigures(page)).toEqual({
    Size: '2000 × 600',
    Material: 'Carrara',
    Order: '1 · Hotel',
    Station: '1',
    From: 'Slab 1 of plan 1',
    State: 'To be cut',
  });
  await inDialog(page, 'Mark as broken').click();
  await eventually(() => readFigures(page)).toMatchObject({ State: 'Broken' });

  // The next scan takes the dialog over, with the focus on a button that it must not press.
  await page.keyboard.type('NO SUCH 1\n');
  await page.getByRole('dialog', { name: 'Code NO SUCH 1' }).getByText('No piece, slab or remnant').waitFor();
  await page.keyboard.press('Escape');
  await ready(page);
  expect(await stepText(page)).toContain('1 piece · 1 broken');
  expect(await slabStates(app, id)).toEqual(['waiting', 'waiting', 'waiting']);
  await press(page, 'Space');
  await eventually(() => slabStates(app, id)).toEqual(['cut', 'waiting', 'waiting']);
});

test('a typed code leads on to its order, its stock row and its plan', async ({ app }) => {
  await startCutting(app, TOPS);
  const { page } = app;
  await finishSlab(page);
  await goTo(page, 'Settings');
  async function find(code: string): Promise<void> {
    await page.keyboard.press('Control+k');
    await page.keyboard.type(`${code}\n`);
    await page.getByRole('dialog', { name: `Code ${code}` }).waitFor();
  }

  await find('R1-2-1');
  expect(await readFigures(page)).toMatchObject({ Size: '2000 × 560', State: 'Not cut yet' });
  await find('r1-1-1');
  expect(await readFigures(page)).toMatchObject({ Size: '2000 × 560', From: 'S-1', State: '1 in stock' });
  await inDialog(page, 'Open in Stock').click();
  await eventually(() => page.locator('input:focus').inputValue()).toBe('R1-1-1');

  await find('P1-1-1');
  await inDialog(page, 'Open the order').click();
  await eventually(() => page.getByLabel('Customer', { exact: true }).inputValue()).toBe('Hotel');

  await find('S-1');
  expect(await page.getByRole('dialog').innerText()).toContain('Slab 1 of plan 1: cut');
  await inDialog(page, 'Open the plan').click();
  await eventually(() => readFigures(page)).toMatchObject({ 'Stock used': '3 slabs' });
  await button(page, 'Print').waitFor();
});
