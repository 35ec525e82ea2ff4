/* global requestAnimationFrame, window */
import { range } from '../../src-main/domain/lists.ts';
import { App } from '../e2e/support/app.ts';
import { launchBrowser } from '../e2e/support/browser.ts';
import { centreOf, drawn } from '../e2e/support/canvas.ts';
import { goTo } from '../e2e/support/screens.ts';
import { seed } from '../e2e/support/seed.ts';
import { report } from './measure.ts';

const DRAG_SECONDS = 3;

/** 2,000 pieces of 2,000 sizes, in 40 orders. */
const MANY = Object.fromEntries(
  range(40).map((order) => [
    `Tower ${order}`,
    range(50).map((n) => [
      `Top ${n}`,
      1,
      400 + (((order * 50 + n) * 379) % 1100),
      200 + (((order * 50 + n) * 173) % 501),
    ]),
  ]),
);
/** They leave a quarter of the slab free, so that a drag meets good places and bad. */
const MOSAIC = { Baths: [['Tile', 200, 180, 100]] };

/** Runs `measure` on the list of plans, which holds one draft for these orders. */
async function withDraft(browser, orders, measure) {
  const app = new App(await browser.newContext({ viewport: { width: 1366, height: 768 } }));
  try {
    await app.start();
    await seed(app, { stock: [2900, 1800], orders, settings: { stations: null } });
    await app.call('planning.start', { orderIds: Object.keys(orders).map((_, index) => index + 1), kind: 'slab' });
    while (await app.call('planning.current', null)) await new Promise((resolve) => setTimeout(resolve, 250));
    await app.page.reload();
    await goTo(app.page, 'Plan');
    await app.page.getByRole('button', { name: /Plan #1/ }).waitFor();
    await measure(app.page);
  } finally {
    await app.dispose();
  }
}

/** From the click to the end of the frame that shows its first layout. */
const secondsToOpen = (page) =>
  page.getByRole('button', { name: /Plan #1/ }).evaluate(async (button) => {
    const start = performance.now();
    button.click();
    while (!window.Konva?.stages[0]?.findOne('.piece')) await new Promise(requestAnimationFrame);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return (performance.now() - start) / 1000;
  });

/** From letting go, or from a key, to the end of the frame that shows the edit. */
async function millisecondsAfter(page, type, act) {
  const timing = await page.evaluateHandle((name) => {
    const shown = new Promise((resolve) => {
      const time = ({ timeStamp }) =>
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
      window.addEventListener(name, time, { once: true, capture: true });
    });
    return { shown };
  }, type);
  await act();
  return timing.evaluate(({ shown }) => shown);
}

/** Real moves of the mouse all over the slab. Only the frames that show the piece at a new place are counted. */
async function dragFramesPerSecond(page) {
  const [[stock], pieces] = [await drawn(page, 'stock'), await drawn(page, 'piece')];
  if (pieces.length !== 200) throw new Error(`The slab holds ${pieces.length} pieces, not 200`);
  const [x, y] = centreOf(stock);
  await page.mouse.move(...centreOf(pieces[100]));
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 3 });
  const counted = page.evaluate(async (seconds) => {
    const [start, layer] = [performance.now(), window.Konva.stages[0].getLayers().at(-1)];
    let [frames, last] = [0, ''];
    layer.on('draw', () => {
      const place = JSON.stringify(layer.findOne('.carried')?.getClientRect());
      if (place !== last) frames++;
      last = place;
    });
    await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    return (frames * 1000) / (performance.now() - start);
  }, DRAG_SECONDS);
  let isOver = false;
  void counted.finally(() => (isOver = true));
  for (let step = 0; !isOver; step++) {
    await page.mouse.move(x + 0.45 * stock.width * Math.sin(step / 9), y + 0.45 * stock.height * Math.cos(step / 7));
  }
  return counted;
}

/** The plan screen in a real browser. It needs the screens built too: `npm run build`. */
export async function canvas() {
  const browser = await launchBrowser();
  try {
    await withDraft(browser, MANY, async (page) => {
      report('Open a plan of 2,000 pieces', await secondsToOpen(page), 's', { most: 1 });
      await page.getByRole('application').press('Home');
      report('An edit to it', await millisecondsAfter(page, 'keydown', () => page.keyboard.press('Delete')), 'ms');
    });
    await withDraft(browser, MOSAIC, async (page) => {
      await secondsToOpen(page);
      report('Dragging on a slab of 200 pieces', await dragFramesPerSecond(page), 'frames/s', { least: 30 });
      report('Dropping the piece', await millisecondsAfter(page, 'pointerup', () => page.mouse.up()), 'ms');
    });
  } finally {
    await browser.close();
  }
}
