/* global document, requestAnimationFrame */
import { range } from '../../src-main/domain/lists.ts';
import { App } from '../e2e/support/app.ts';
import { launchBrowser } from '../e2e/support/browser.ts';
import { cell } from '../e2e/support/screens.ts';
import { seed } from '../e2e/support/seed.ts';
import { now, report } from './measure.ts';

const ROWS = 10_000;
const KEYS = 40;
const SCROLL_SECONDS = 3;

const pieceList = () =>
  ['Label,Length (mm),Width (mm),Quantity,Material']
    .concat(
      range(ROWS).map((row) => `Sill ${row + 1},${600 + (row % 1500)},${150 + (row % 500)},${1 + (row % 3)},Carrara`),
    )
    .join('\n');

/** From choosing the file, through the preview, to its rows in the order's grid. */
async function secondsToImport(page) {
  const file = { name: 'tower.csv', mimeType: 'text/csv', buffer: Buffer.from(pieceList()) };
  const start = now();
  await page.locator('input[type=file]').setInputFiles(file);
  // Polled each frame, since a locator waits up to half a second between tries.
  await page.waitForFunction(() => {
    document.querySelector('dialog [data-autofocus]:enabled')?.click();
    return !document.querySelector('dialog') && document.querySelector('table')?.ariaRowCount > 10_000;
  });
  return now() - start;
}

/** From each key going down to the end of the frame that shows it, with the saves going on meanwhile. */
async function keyMilliseconds(page) {
  await cell(page, 'Label', 3).focus();
  const delays = await page.evaluateHandle(() => {
    const list = [];
    document.addEventListener('keydown', ({ timeStamp }) =>
      requestAnimationFrame(() => setTimeout(() => list.push(performance.now() - timeStamp))),
    );
    return list;
  });
  await page.keyboard.type('x'.repeat(KEYS), { delay: 80 });
  await page.waitForFunction(([list, keys]) => list.length === keys, [delays, KEYS]);
  return (await delays.jsonValue()).sort((a, b) => a - b);
}

/** Three rows a frame, as a fast wheel turns. */
const framesPerSecond = (page) =>
  page.getByRole('table').evaluate(async ({ parentElement: scroller }, seconds) => {
    const start = performance.now();
    let frames = 0;
    for (; performance.now() - start < seconds * 1000; frames++) {
      scroller.scrollTop += 96;
      await new Promise(requestAnimationFrame);
    }
    return (frames * 1000) / (performance.now() - start);
  }, SCROLL_SECONDS);

/** A long order in a real browser. It needs the screens built too: `npm run build`. */
export async function grid() {
  const browser = await launchBrowser();
  const app = new App(await browser.newContext({ viewport: { width: 1366, height: 768 } }));
  try {
    await app.start();
    await seed(app, { stock: [2900, 1800], orders: {} });
    report('Import a file of 10,000 rows', await secondsToImport(app.page), 's', { most: 2 });
    const delays = await keyMilliseconds(app.page);
    report('A keystroke in its grid, median', delays[KEYS / 2], 'ms', { most: 50 });
    report('A keystroke in its grid, 95th percentile', delays[Math.ceil(KEYS * 0.95) - 1], 'ms', { most: 50 });
    report('Scrolling its grid', await framesPerSecond(app.page), 'frames/s', { least: 30 });
  } finally {
    await app.dispose();
    await browser.close();
  }
}
