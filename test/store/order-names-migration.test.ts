import { expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import { migratedFromVersion5 } from './old-schema.ts';

const numbered = (count) => Array.from({ length: count }, (_, index) => [`${index + 1}`, 'Example Spa']);

it.each([
  ['Orders 1, 2, 3, 4, 5, 6 and 2 more', numbered(8), 'Pedidos 1, 2, 3, 4, 5, 6 e mais 2'],
  [
    'Orders 1, Example Café, Unnamed order',
    [...numbered(1), ['', 'Example Café '], ['', '']],
    'Pedidos 1, Example Café, Pedido sem nome',
  ],
  ['Unnamed order', [['', '']], 'Pedido sem nome'],
  ['Orders Unlimited', [['', 'Orders Unlimited']], 'Orders Unlimited'],
  ['1 · Example Spa', numbered(1), '1 · Example Spa'],
  ['Orders 1, 9', numbered(2), 'Orders 1, 9'],
])(
  'the released plan "%s" keeps its name, and is translated if its orders still give it',
  (name, orders, portuguese) => {
    const { plans, settings } = migratedFromVersion5((db) => {
      db.prepare(
        "INSERT INTO plans (name, kind, status, summary, cost_basis, state) VALUES (?, 'slab', 'feasible', '{}', 'size', 'done')",
      ).run(name);
      for (const order of orders) db.prepare('INSERT INTO orders (number, customer) VALUES (?, ?)').run(...order);
      db.exec('INSERT INTO plan_orders SELECT 1, id FROM orders');
    });
    expect(plans.summaryOf(1).name).toBe(name);
    settings.save({ ...DEFAULT_SETTINGS, language: 'pt-BR' });
    expect(plans.summaryOf(1).name).toBe(portuguese);
  },
);
