import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { openDatabase } from '../../src-main/store/database.ts';
import { openStore } from '../../src-main/store/store.ts';
import { freshFolders, tempFolder } from './folders.ts';

it('plans stored at version 1 open whole, in their best order and with their station limit', () => {
  const folders = freshFolders();
  const migrations = tempFolder();
  cpSync(join(folders.migrations, '001-shop.sql'), join(migrations, '001-shop.sql'));
  const summary = { cost: 2, lowerBound: 2, stockUsed: 2, layouts: 1, maxOpenStacks: 1, yield: 0.9 };
  const layouts = [{ stock: 'roll', repeat: 2, placements: [{ piece: 'sill', x: 0 }] }];
  const plan = { format: 'slabline-plan/1', status: 'optimal', layouts, unplaced: [], summary };
  const [stock, pieces] = [[{ id: 'roll', length: 1000 }], [{ id: 'sill', length: 900, quantity: 2 }]];
  const jobs = [3, undefined].map((stations) => ({ kind: 'roll', stock, pieces, stations }));

  const old = openDatabase({ ...folders, migrations });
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
  const kept = { ...head, summary, plan, orderIds: [1], layoutOrder: null, limitCost: null };
  expect([store.plans.get(1), store.plans.get(2)]).toEqual([
    { ...kept, id: 1, job: jobs[0], stations: 3 },
    { ...kept, id: 2, job: jobs[1], stations: null },
  ]);
});
