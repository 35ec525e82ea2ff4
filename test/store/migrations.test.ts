import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { NO_MATERIAL_FIELDS } from '../../src-main/domain/records/yard.ts';
import { findChanges } from '../../src-main/shop/planning/changes.ts';
import { openDatabase } from '../../src-main/store/database.ts';
import { openStore } from '../../src-main/store/store.ts';
import { line, stockRow } from '../shop/fixtures.ts';
import { TestShop } from '../shop/test-shop.ts';
import { freshFolders, tempFolder } from './folders.ts';

function openAtVersion1(folders) {
  const migrations = tempFolder();
  cpSync(join(folders.migrations, '001-shop.sql'), join(migrations, '001-shop.sql'));
  return openDatabase({ ...folders, migrations });
}

it('orders and stock stored at version 1 open whole, and can be searched', async () => {
  const folders = freshFolders();
  const old = openAtVersion1(folders);
  old.exec(`
    INSERT INTO materials (name, kind, veined) VALUES ('Ônix', 'slab', 1);
    INSERT INTO stock VALUES (1, 1, 'b', 1, 'S-2', 4640000, NULL, NULL, 99, 0, '{"width":"18oo"}'),
      (2, 1, 'a', 0, 'R-1', 1600000, 800000, 2, NULL, 1, NULL);
    INSERT INTO orders (number, customer, due) VALUES ('7', 'Pousada São João', '2030-01-31');
    INSERT INTO order_lines VALUES (1, 1, 'x', 0, 'Top', 1600, 3200, 4, 1, 1, NULL)`);
  old.close();

  const shop = new TestShop(undefined, folders);
  const stock = [
    stockRow({ id: 'a', code: 'R-1', length: 1600000, width: 800000, quantity: 2, remnant: true }),
    stockRow({ id: 'b', code: 'S-2', length: 4640000, width: '18oo', cost: 99, assumedUnlimited: true }),
  ];
  expect(await shop.ask('materials.list', null)).toEqual([
    { id: 1, name: 'Ônix', kind: 'slab', veined: true, ...NO_MATERIAL_FIELDS, stock },
  ]);
  const head = { id: 1, number: '7', customer: 'Pousada São João', due: '2030-01-31' };
  const top = line({ id: 'x', label: 'Top', length: 1600, width: 3200, quantity: 4, materialId: 1, followVein: true });
  expect(await shop.ask('orders.get', { id: 1 })).toEqual({ ...head, notes: '', oneLot: false, lines: [top] });
  expect((await shop.ask('orders.search', { text: 'joao top' })).rows).toEqual([
    { ...head, pieces: 4, cut: 0, unplanned: 4, progress: 'waiting', problems: 0, kinds: ['slab'] },
  ]);
});

it('plans stored at version 1 open whole, in their best order and with their station limit', () => {
  const folders = freshFolders();
  const summary = { cost: 2, lowerBound: 2, stockUsed: 2, layouts: 1, maxOpenStacks: 1, yield: 0.9 };
  const layouts = [{ stock: 'roll', repeat: 2, placements: [{ piece: 'sill', x: 0 }] }];
  const plan = { format: 'slabline-plan/1', status: 'optimal', layouts, unplaced: [], summary };
  const [stock, pieces] = [[{ id: 'roll', length: 1000 }], [{ id: 'sill', length: 900, quantity: 2 }]];
  const jobs = [3, undefined].map((stations) => ({ kind: 'roll', stock, pieces, stations }));

  const old = openAtVersion1(folders);
  old.exec("INSERT INTO orders (number, customer) VALUES ('7', 'Example Hotel')");
  for (const [index, job] of jobs.entries()) {
    old
      .prepare("INSERT INTO plans VALUES (?, 'Sills', 'roll', 'optimal', ?, 'size', '2030-01-31T08:00:00.000Z', NULL)")
      .run(index + 1, JSON.stringify(summary));
    old.prepare('INSERT INTO plan_files VALUES (?, ?, ?)').run(index + 1, JSON.stringify(job), JSON.stringify(plan));
    old.prepare('INSERT INTO plan_orders VALUES (?, 1)').run(index + 1);
  }
  old.close();

  const store = openStore(folders);
  onTestFinished(() => store.close());
  const head = {
    name: 'Sills',
    kind: 'roll',
    status: 'optimal',
    costBasis: 'size',
    createdAt: '2030-01-31T08:00:00.000Z',
  };
  const kept = {
    ...head,
    summary,
    plan,
    orderIds: [1],
    layoutOrder: null,
    limitCost: null,
    state: 'draft',
    releasedAt: null,
    sources: null,
  };
  expect([store.plans.get(1), store.plans.get(2)]).toEqual([
    { ...kept, id: 1, job: jobs[0], stations: 3 },
    { ...kept, id: 2, job: jobs[1], stations: null },
  ]);
  expect(store.plans.likest(pieces, 5)).toEqual([2, 1]);
  expect(findChanges(store, store.plans.get(1))).toEqual([{ what: 'unlinked' }]);
});
