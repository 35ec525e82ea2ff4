import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { EDGES } from '../../src-main/domain/records/edges.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../src-main/domain/records/settings.ts';
import { changeOrder, saveOrder } from '../../src-main/shop/records/orders.ts';
import { createMaterial, listMaterials, replaceMaterial } from '../../src-main/shop/records/stock.ts';
import { openDatabase } from '../../src-main/store/database.ts';
import { OrderStore } from '../../src-main/store/orders.ts';
import { openStore, type Store } from '../../src-main/store/store.ts';
import { line } from '../shop/fixtures.ts';
import { freshFolders } from './folders.ts';

const HEAD = { number: '1', customer: 'Example Hotel', due: '2030-02-28', notes: 'Ring first', oneLot: true };

function open(folders = freshFolders()): Store {
  const store = openStore(folders);
  onTestFinished(() => store.close());
  return store;
}

const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('', '12', '1.200', `"';--`, 'null'));
const cell = fc.oneof(fc.integer({ min: 1, max: 1.6e9 }), text);
const id = fc.constantFrom(...'abcdef');

/** A grid's states one after another. Few ids, so that rows are edited, moved, removed and added back. */
function edits<Row extends { id: string }>(row: fc.Arbitrary<Row>): fc.Arbitrary<Row[][]> {
  return fc.array(fc.uniqueArray(row, { selector: (entry) => entry.id, maxLength: 6 }), { maxLength: 4 });
}

it('gives back any order exactly as it was last saved', () => {
  const store = open();
  const materialId = fc.constantFrom(null, createMaterial(store, { name: '', kind: 'slab', veined: true }).id);
  const cells = { length: cell, width: cell, quantity: cell };
  const order = store.orders.add({ ...HEAD, lines: [] });
  const neighbour = store.orders.add({ ...HEAD, lines: [line({ id: 'a', length: 5 })] });
  const property = fc.property(
    edits(
      fc.record({ id, label: text, ...cells, materialId, followVein: fc.boolean(), edges: fc.subarray([...EDGES]) }),
    ),
    (states) => {
      for (const lines of states) {
        saveOrder(store, { ...order, lines });
        expect(store.orders.withIds([order.id, neighbour.id])).toEqual([neighbour, { ...order, lines }]);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it('gives back any stock exactly as it was last saved', () => {
  const store = open();
  const material = createMaterial(store, { name: 'Ônix "verde"', kind: 'roll', veined: false });
  const count = fc.oneof(fc.constant(0), cell);
  const row = fc.record({
    id,
    code: text,
    length: cell,
    width: cell,
    quantity: count,
    cost: count,
    remnant: fc.boolean(),
    lot: text,
    location: text,
    defects: fc.subarray([{ x: 0, y: 5, length: 7, width: 9 }]),
    reserved: fc.constant(0),
    parent: fc.constant(null),
  });
  const property = fc.property(edits(row), cell, (states, price) => {
    for (const stock of states) {
      replaceMaterial(store, { ...material, price, stock });
      expect(listMaterials(store)).toEqual([{ ...material, price, stock }]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it("keeps a line's row when it is edited and moved, and writes no unchanged row", () => {
  const db = openDatabase(freshFolders());
  onTestFinished(() => void db.close());
  const orders = new OrderStore(db);
  const [a, b, c] = [...'abc'].map((key) => line({ id: key }));
  const order = orders.add({ ...HEAD, lines: [a, b, c] });
  const changes = db.prepare<[], number>('SELECT total_changes()').pluck();
  const before = changes.get()!;
  orders.putLines(order.id, [{ ...b, label: 'Sill' }, a, c]);
  orders.arrange(order.id, ['b', 'a', 'c']);
  expect(db.prepare('SELECT id FROM order_lines ORDER BY position').pluck().all()).toEqual([2, 1, 3]);
  expect(changes.get()! - before).toBe(3);
});

it('saves all of an order or none of it', () => {
  const store = open();
  const order = store.orders.add({ ...HEAD, lines: [line({ label: 'Top' })] });
  // The head is written before the lines, and the database refuses a line without a label.
  const broken = { id: order.id, head: { customer: 'Changed' }, lines: [line({ label: null })] };
  expect(() => changeOrder(store, broken)).toThrow(/NOT NULL/);
  expect(store.orders.get(order.id)).toEqual(order);
});

it('starts with the default settings, and keeps "no limit" apart from "not set"', () => {
  const folders = freshFolders();
  expect(open(folders).settings.get()).toEqual(DEFAULT_SETTINGS);
  const settings: Settings = { ...DEFAULT_SETTINGS, stations: null, exact: true, paper: 'Letter', kerf: 0 };
  open(folders).settings.save(settings);
  expect(open(folders).settings.get()).toEqual(settings);
});
