import { fromMm } from '../../src-main/domain/measures/length.ts';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import { PLAIN_TOP } from '../../src-main/domain/tops/top.ts';
import { searching } from '../support/first-fit.ts';
import { slab } from '../support/yard.ts';
import { line, sized } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

export const leg = (length, depth) => ({ length: fromMm(length), depth: fromMm(depth) });

/** A row in millimetres that follows the vein. With `top`, it is one. */
export const row = (label, length, width, top = undefined, fields = {}) =>
  line({
    label,
    quantity: 1,
    ...sized(length, width),
    followVein: true,
    ...(top && { top: { ...PLAIN_TOP, ...top } }),
    ...fields,
  });

const SLABS = [slab('S', 2900, 1800, { quantity: 9, cost: 100_000 })];

/** Plans one order for each list of rows, from slabs of 2900 × 1800 at 1000.00, with a kerf of 5 and a trim of 15. */
export async function plannedKitchen(orders, { settings = {}, stock = SLABS, solve = searching({ work: 0.05 }) } = {}) {
  const searched = [];
  const shop = new TestShop((job, options) => {
    searched.push(job);
    return solve(job, options);
  });
  await shop.ask('settings.save', { ...DEFAULT_SETTINGS, stations: null, ...settings });
  const { id: materialId } = await shop.addMaterial('Carrara', stock);
  const orderIds = [];
  for (const [index, rows] of orders.entries()) {
    const lines = rows.map((own) => ({ ...own, materialId }));
    orderIds.push((await shop.addOrder(lines, { number: String(index + 1) })).id);
  }
  const { saved, failure } = await shop.plan({ orderIds, kind: 'slab' });
  if (!saved) throw new Error(failure?.message);
  return { shop, saved, searched };
}
