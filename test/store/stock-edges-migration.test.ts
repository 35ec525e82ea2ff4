import { expect, test } from 'vitest';
import { outline } from '../support/yard.ts';
import { migratedFromVersion5 } from './old-schema.ts';

test('stock from before outlines opens with none, and then keeps and drops them', () => {
  const { materials, stock } = migratedFromVersion5((old) =>
    old.exec(`
      INSERT INTO materials (name, kind, veined, unreadable) VALUES ('Onyx', 'slab', 1, '{"price":"dear"}');
      INSERT INTO stock (material_id, row_key, position, code, length, width, quantity, remnant)
        VALUES (1, 'a', 0, 'A', 4800000, 3200000, 2, 0)`),
  );
  const [[head], [row]] = [materials.heads(), stock.of(1)];
  expect(head).toMatchObject({ name: 'Onyx', price: 'dear', trim: '', remnantLength: '', remnantWidth: '' });
  expect(row).toMatchObject({ code: 'A', length: 4_800_000, quantity: 2 });
  expect(['outline' in row, 'trims' in row]).toEqual([false, false]);

  const own = { trim: 0, remnantLength: 800_000, remnantWidth: '3oo' };
  const edges = { outline: outline([0, 0], [3000, 0], [0, 2000]), trims: { left: 0, top: 64_000 } };
  materials.save({ ...head, ...own });
  stock.put(1, [{ ...row, ...edges }]);
  expect([materials.heads(), stock.of(1)]).toEqual([[{ ...head, ...own }], [{ ...row, ...edges }]]);

  stock.put(1, [{ ...row, outline: null, trims: {} }]);
  expect(stock.of(1)).toStrictEqual([row]);
});
