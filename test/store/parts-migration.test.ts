import { expect, it } from 'vitest';
import { migratedFromVersion5 } from './old-schema.ts';

it('pieces that were counted before there were parts and lengths count as they did', () => {
  const { ledger } = migratedFromVersion5((db) =>
    db.exec(`
      INSERT INTO materials (name, kind, veined) VALUES ('Granite', 'slab', 0);
      INSERT INTO orders (number, customer) VALUES ('7', 'Example Hotel');
      INSERT INTO plans (name, kind, status, summary, cost_basis, state, created_at)
        VALUES ('', 'slab', 'feasible', '{}', 'size', 'released', '2030-01-31T10:00:00.000Z');
      INSERT INTO plan_slabs (plan_id, number, layout, material_id, state, stock_size, piece_size, kept_size)
        VALUES (1, 1, 0, 1, 'cut', 1, 1, 0), (1, 2, 0, 1, 'waiting', 1, 1, 0);
      INSERT INTO plan_pieces VALUES (1, 1, 'a', 3), (1, 1, 'broken', 0), (2, 1, 'a', 2)`),
  );
  expect(ledger.progress([1])).toEqual(new Map([[1, { a: { planned: 2, cut: 3 } }]]));

  ledger.setBroken(2, [0], { pieces: [{ orderId: 1, lineId: 'a', count: 1 }], pieceSize: 0.5, keptSize: 0 });
  expect(ledger.progress([1]).get(1)).toEqual({ a: { planned: 1, cut: 3 } });
});
