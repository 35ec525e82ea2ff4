import { randomUUID } from 'node:crypto';
import type { Cell } from '../../../src-main/domain/records/cell.ts';
import type { Kind } from '../../../src-main/domain/job/job.ts';
import { fromMm } from '../../../src-main/domain/measures/length.ts';
import type { Settings } from '../../../src-main/domain/records/settings.ts';
import type { App } from './app.ts';

/** Millimetres; a roll has no width. */
type Sides = [length: number, width?: number];
export type Line = [label: string, quantity: number, ...Sides];

export interface Scene {
  kind?: Kind;
  stock: Sides;
  /** By default unlimited. */
  onHand?: number;
  /** By customer. Orders are numbered from 1 in this order. */
  orders: Record<string, Line[]>;
  settings?: Partial<Settings>;
}

const cells = ([length, width]: Sides): { length: Cell; width: Cell } => ({
  length: fromMm(length),
  width: width ? fromMm(width) : '',
});

/** Fills an empty shop with one material, Carrara, and with orders for it. */
export async function seed(app: App, { kind = 'slab', stock, onHand, orders, settings }: Scene): Promise<void> {
  const material = await app.call('materials.create', { name: 'Carrara', kind, veined: false });
  const row = {
    id: randomUUID(),
    code: 'S-1',
    ...cells(stock),
    quantity: onHand ?? 'unlimited',
    cost: 100_000,
    remnant: false,
  };
  await app.call('materials.change', { id: material.id, rows: [row] });
  for (const [index, [customer, wanted]] of Object.entries(orders).entries()) {
    const lines = wanted.map(([label, quantity, ...sides]) => {
      return { id: randomUUID(), label, quantity, ...cells(sides), materialId: material.id, followVein: false };
    });
    const { id } = await app.call('orders.create', null);
    await app.call('orders.change', { id, head: { number: String(index + 1), customer }, lines });
  }
  await app.call('settings.save', { seconds: 2, ...settings });
  await app.startOver();
}
