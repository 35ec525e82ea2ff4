import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { toJobFile } from '../../src-main/domain/job/job-file.ts';
import { range } from '../../src-main/domain/lists.ts';
import { toPlanFile } from '../../src-main/domain/plan/plan-file.ts';
import { findFits } from '../../src-main/domain/records/stock-fit.ts';
import { searchStock, stockTotals } from '../../src-main/domain/records/stock-search.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { packagePath } from '../../src-main/hosts/folders.ts';
import { finishSlabs } from '../../src-main/shop/floor/cutting.ts';
import { releasePlan } from '../../src-main/shop/floor/release.ts';
import { createOrder } from '../../src-main/shop/records/orders.ts';
import { buildJob } from '../../src-main/shop/planning/build-job.ts';
import { openShop } from '../../src-main/shop/shop.ts';
import { createMaterial } from '../../src-main/shop/records/stock.ts';
import { openStore } from '../../src-main/store/store.ts';
import { line, sized, stockRow } from '../shop/fixtures.ts';
import { firstFit, runErrandHere } from '../support/first-fit.ts';
import { now, report } from './measure.ts';

const [ORDERS, SLABS, PLANS, MATERIALS] = [20_000, 5000, 5000, 25];
const WORDS = ['Harbour', 'Garden', 'Station', 'Palace', 'Lakeside', 'São Bento', 'Mill', 'Orchard'];
const LABELS = ['Worktop', 'Splash', 'Sill', 'Step', 'Vanity', 'Threshold'];

/** Years of work: every plan but the last few is released and cut, from slabs that have since left the yard. */
async function fill(folders) {
  const [store, random] = [openStore(folders), new Random(1)];
  const settings = { ...store.settings.get(), minRemnant: null };
  const materials = range(MATERIALS).map((index) =>
    createMaterial(store, { name: `Stone ${index}`, kind: 'slab', veined: false }),
  );
  const slab = (code, rest) =>
    stockRow({ code, ...sized(2900, 1800), quantity: 1, lot: `L${random.below(90)}`, ...rest });
  for (const index of range(PLANS)) {
    const material = materials[index % MATERIALS];
    const piece = () => ({
      label: random.pick(LABELS),
      ...sized(500 + 50 * random.below(30), 100 + 50 * random.below(12)),
    });
    const rows = [slab(`B${index}`, { quantity: 12 })];
    const orders = store.transaction(() => {
      store.stock.put(material.id, rows);
      return range(ORDERS / PLANS).map(() =>
        createOrder(store, {
          customer: `${random.pick(WORDS)} ${random.pick(WORDS)} Hotel`,
          lines: range(6).map(() => line({ ...piece(), materialId: material.id })),
        }),
      );
    });
    const selection = {
      kind: 'slab',
      orders,
      passedOver: [],
      materials: [{ ...material, stock: rows }],
      progress: new Map(),
      lots: new Map(),
    };
    const built = await buildJob(selection, settings, runErrandHere);
    const plan = toPlanFile('slab', await firstFit(built.job, {}));
    store.transaction(() => {
      const { id } = store.plans.add({
        ...built,
        job: toJobFile(built.job),
        plan,
        orderIds: orders.map((order) => order.id),
      });
      releasePlan(store, id);
      if (index >= PLANS - 10) return;
      finishSlabs(
        store,
        store.ledger.ofPlan(id).map((own) => own.id),
      );
      store.stock.setGone(store.stock.find(material.id, [rows[0].id]).get(rows[0].id).key, 'used');
    });
  }
  store.transaction(() => {
    for (const { id } of materials) {
      const rows = range(SLABS / MATERIALS).map((index) =>
        slab(
          `S${id}-${index}`,
          index % 2 ? { remnant: true, ...sized(600 + random.below(1500), 200 + random.below(900)) } : {},
        ),
      );
      store.stock.put(id, rows);
    }
  });
  store.close();
}

const CALLS = [
  ['orders.list', null],
  ['orders.search', { limit: 100 }],
  ['orders.search', { text: 'sao bento sill', limit: 100 }],
  ['orders.search', { text: 'no such word', limit: 100 }],
  ['orders.search', { unplanned: true, limit: 100 }],
  ['materials.list', null],
  ['plans.list', null],
  ['plans.search', { text: 'harbour stone 7', states: ['done'], limit: 100 }],
  ['floor.plans', null],
  ['codes.find', { code: 'P2500-1-1' }],
  ['history.yields', null],
];

async function slowestOf(work) {
  const times = [];
  for (let run = 0; run < 5; run++) {
    const start = now();
    await work();
    times.push(1000 * (now() - start));
  }
  return Math.max(...times);
}

/** Each time is the slowest of five calls, and includes turning the answer into JSON. */
export async function records() {
  const folders = { data: mkdtempSync(join(tmpdir(), 'slabline-bench-')), migrations: packagePath('migrations') };
  try {
    await fill(folders);
    const shop = openShop({ folders, solve: firstFit, onFault: console.error });
    const ask = async (name, input) => {
      const result = await shop.call(name, input);
      if (!result.ok) throw new Error(result.error.message);
      JSON.stringify(result);
      return result.value;
    };
    const start = now();
    await ask('orders.search', { limit: 1 });
    report('Indexing every order, once after an upgrade', now() - start, 's');
    for (const [name, input] of CALLS) {
      report(
        `${name} ${input ? JSON.stringify(input) : ''}`.slice(0, 62),
        await slowestOf(() => ask(name, input)),
        'ms',
        { most: 100 },
      );
    }
    const materials = await ask('materials.list', null);
    const inYard = {
      'A search of the stock, with its totals': () => stockTotals(searchStock(materials, { text: 'stone l1' }), 50),
      'Which stock fits a piece': () =>
        findFits(searchStock(materials, {}), { ...sized(1200, 400), followVein: false }, 0),
    };
    for (const [name, work] of Object.entries(inYard)) report(name, await slowestOf(work), 'ms', { most: 100 });
    await shop.close();
  } finally {
    rmSync(folders.data, { recursive: true });
  }
}
