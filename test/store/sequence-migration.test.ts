import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { DATABASE_FILE, databaseFile } from '../../src-main/store/folders.ts';
import { TestShop } from '../shop/test-shop.ts';
import { freshFolders } from './folders.ts';
import { migratedFromVersion5 } from './old-schema.ts';

const at = (hour) => hour && `2030-01-31T${hour}:00:00.000Z`;

/** Each slab is [state, the hour at which it ended, step]. */
function addPlan(db, state, [made, released], slabs = [], kind = 'slab') {
  const { lastInsertRowid: id } = db
    .prepare(
      `INSERT INTO plans (name, kind, status, summary, cost_basis, state, created_at, released_at)
       VALUES ('', ?, 'feasible', '{}', 'size', ?, ?, ?)`,
    )
    .run(kind, state, at(made), at(released) ?? null);
  const insert = db.prepare(
    `INSERT INTO plan_slabs (plan_id, number, layout, material_id, stock_id, state, ended_at, step, stock_size, piece_size, kept_size)
     VALUES (?, ?, 0, 1, 1, ?, ?, ?, 1, 1, 0)`,
  );
  slabs.forEach(([own, hour, step = 0], index) => insert.run(id, index + 1, own, at(hour), step));
}

const withYard = (fill) =>
  migratedFromVersion5((db) => {
    db.exec(`INSERT INTO materials (name, kind, veined) VALUES ('Granite', 'slab', 0);
      INSERT INTO stock (material_id, row_key, position, code, remnant) VALUES (1, 'a', 0, 'S', 0)`);
    fill(db);
  });

it('what each saw did is put in the order of its times, and within a plan of its slabs', () => {
  const { ledger } = withYard((db) => {
    addPlan(db, 'released', [10, 10], [['waiting', null, 4]]);
    // The clock was set back between these two slabs.
    addPlan(
      db,
      'released',
      [10, 10],
      [
        ['cut', 15],
        ['cut', 12],
        ['waiting', null],
      ],
    );
    addPlan(db, 'done', [10, 10], [['cut', 14]]);
    addPlan(db, 'cancelled', [10, 10], [['cancelled', 13, 4]]);
    addPlan(
      db,
      'cancelled',
      [10, 10],
      [
        ['cancelled', 16, 4],
        ['cancelled', 16],
      ],
    );
    addPlan(db, 'done', [10, 10], [['cut', 17]], 'roll');
  });
  const moves = (kind) => ledger.recentMoves(kind).map(({ what, planId }) => `${what} ${planId}`);
  expect(moves('slab')).toEqual(['ended 2', 'stepped 5', 'cancelled 5', 'stepped 1']);
  expect(moves('roll')).toEqual(['ended 6']);
  expect(ledger.lastEndedTogether(2).map(({ number }) => number)).toEqual([2]);
});

it('a draft knows which plans were released after it was made', () => {
  const { ledger } = withYard((db) => {
    addPlan(db, 'draft', [10]);
    addPlan(
      db,
      'done',
      [10, 11],
      [
        ['cut', 15],
        ['cut', 15],
      ],
    );
    addPlan(db, 'released', [10, 13], [['waiting', null]]);
    addPlan(db, 'draft', [12]);
    addPlan(db, 'draft', [14]);
  });
  expect([1, 4, 5].map((draft) => ledger.stockTakers(1, draft))).toEqual([[2, 3], [3], []]);
});

it.each(['orders', 'materials', 'plans'])('deleted %s keep their order', (table) => {
  const store = migratedFromVersion5((db) => {
    for (const hour of [12, null, 13, 11]) {
      db.exec(`INSERT INTO orders (number, customer) VALUES ('', '');
        INSERT INTO materials (name, kind, veined) VALUES ('', 'slab', 0)`);
      addPlan(db, 'draft', [10]);
      db.prepare(`UPDATE ${table} SET deleted_at = ? WHERE id = (SELECT max(id) FROM ${table})`).run(at(hour));
    }
  });
  store[table].setDeleted(2, true);
  expect(store[table].deleted.search('', 0, 9).rows.map(({ id }) => id)).toEqual([2, 3, 1, 4]);
});

it('a place stored by version 0.1.0 is found again', async () => {
  const folders = freshFolders();
  copyFileSync(join(import.meta.dirname, '../fixtures/0.1.0', DATABASE_FILE), databaseFile(folders));
  const { work } = (await new TestShop(undefined, folders).ask('floor.state', { planId: 1 })).cutting!;
  expect(work).toMatchObject({ slab: { number: 4, step: 2 }, at: 2 });
});
