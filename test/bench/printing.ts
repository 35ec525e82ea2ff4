import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { range } from '../../src-main/domain/lists.ts';
import { packagePath } from '../../src-main/hosts/folders.ts';
import { openShop } from '../../src-main/shop/shop.ts';
import { line, sized, stockRow } from '../shop/fixtures.ts';
import { BusyShop } from '../support/busy-shop.ts';
import { firstFit } from '../support/first-fit.ts';
import { now, report } from './measure.ts';

const LAYOUTS = 350;
const PAUSE_MS = 10;

/** No two of its large pieces are alike or fit one slab, so each has a layout and a page of its own. */
async function releaseLargePlan(user) {
  const { id: materialId } = await user.ask('materials.create', { name: 'Granite', kind: 'slab', veined: false });
  const rows = [stockRow({ code: 'B', ...sized(2900, 1800), quantity: 2 * LAYOUTS })];
  await user.ask('materials.change', { id: materialId, rows });
  await user.ask('settings.save', { stations: null });
  const lines = range(LAYOUTS).flatMap((index) => [
    line({ label: `Island ${index}`, ...sized(2400 + index, 1000), materialId }),
    line({ label: `Sill ${index}`, ...sized(900 + index, 150), quantity: 4, materialId }),
  ]);
  const order = await user.ask('orders.create');
  await user.ask('orders.change', { id: order.id, lines });
  const ended = Promise.withResolvers();
  user.shop.subscribe((event) => event.type === 'planning.ended' && ended.resolve(event));
  await user.ask('planning.start', { orderIds: [order.id], kind: 'slab' });
  const { id } = (await ended.promise).saved;
  await user.ask('plans.release', { id });
  return user.ask('plans.get', { id });
}

/** In ms: the longest that a small call is held up, asked again and again until some work ends. */
async function longestWaitDuring(user, work) {
  let [longest, isDone] = [0, false];
  const done = setTimeout(PAUSE_MS)
    .then(work)
    .finally(() => (isDone = true));
  while (!isDone) {
    const start = now();
    await setTimeout(PAUSE_MS);
    await user.ask('settings.get');
    longest = Math.max(longest, 1000 * (now() - start) - PAUSE_MS);
  }
  await done;
  return longest;
}

export async function printing() {
  const folders = { data: mkdtempSync(join(tmpdir(), 'slabline-bench-')), migrations: packagePath('migrations') };
  const shop = openShop({ folders, solve: firstFit, onFault: console.error });
  try {
    const user = new BusyShop(shop);
    const { id, plan } = await releaseLargePlan(user);
    report('Layouts in the plan', plan.layouts.length, '', { least: LAYOUTS });
    for (const what of ['sheets', 'pick-list', 'labels', 'dxf', 'csv']) {
      const start = now();
      const wait = await longestWaitDuring(user, () => user.ask('plans.file', { id, what }));
      report(`Making the ${what}`, now() - start, 's');
      report('  the longest wait of another call', wait, 'ms', { most: 100 });
    }
  } finally {
    await shop.close();
    rmSync(folders.data, { recursive: true });
  }
}
