import { expect } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { PLAIN_TOP } from '../../src-main/domain/tops/top.ts';
import { firstFit } from '../support/first-fit.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

export const slabs = (code, quantity, fields = {}) =>
  stockRow({ id: code, code, ...sized(2900, 1800), quantity, cost: 100000, ...fields });

export const strip = (kind, height, matched = false) => ({
  finish: { kind: 'raw' },
  addition: { kind, height: fromMm(height), matched },
});

export const SINK = {
  ...{ name: 'Sink', kind: 'sink', length: fromMm(700), width: fromMm(400), radius: fromMm(40) },
  ...{ leg: 'main', centre: fromMm(1500), setback: fromMm(100) },
};

export const topLine = (length, depth, top = {}, fields = {}) =>
  line({
    id: 'top',
    label: 'Kitchen',
    ...sized(length, depth),
    materialId: 1,
    top: { ...PLAIN_TOP, ...top },
    ...fields,
  });

/** 2400 by 1500, with a sink and a splash along the back. */
export const ell = (top = {}, fields = {}) =>
  topLine(
    2400,
    600,
    {
      left: { length: fromMm(1500), depth: fromMm(600) },
      sides: { back: strip('splash', 100) },
      cutouts: [SINK],
      ...top,
    },
    fields,
  );

export const MAIN_RUNS_THROUGH = { corners: { left: 'main' }, seams: [] };

export const metres = (total, fields = {}) => ({
  ...{ by: 'length', total: fromMm(total * 1000), least: fromMm(600), extra: 0 },
  ...fields,
});

export const skirting = (amount, fields = {}) =>
  line({ id: 'skirting', label: 'Skirting', ...sized(1200, 70), materialId: 1, amount, ...fields });

/** A shop with one material and one order, which both have the id 1. */
export class KitchenShop extends TestShop {
  static async open(lines, { stock = [slabs('S', 20)], settings = {}, head = {}, solve = firstFit } = {}) {
    const shop = new KitchenShop(solve);
    await shop.ask('settings.save', settings);
    await shop.addMaterial('Marble', stock);
    await shop.addOrder(lines, head);
    return shop;
  }

  /** With its job read as `read`. */
  async draft(orderIds = [1]) {
    const { saved, failure } = await this.plan({ orderIds, kind: 'slab' });
    expect(failure).toBeNull();
    return { ...saved, read: parseJob(saved.job) };
  }

  /** With its slabs, and each placed piece with where it is. */
  async release() {
    const saved = await this.draft();
    await this.ask('plans.release', { id: saved.id });
    const slabs = await this.ask('floor.slabs', { id: saved.id });
    const placed = slabs.flatMap((slab) =>
      saved.plan.layouts[slab.layout].placements.map((own, placement) => ({
        ...saved.job.pieces.find(({ id }) => id === own.piece),
        ...(own.length && { length: own.length }),
        at: { id: slab.id, placement },
        code: `P${saved.id}-${slab.number}-${placement + 1}`,
      })),
    );
    return { ...saved, slabs, placed };
  }

  async cutAll() {
    const saved = await this.release();
    await this.ask('floor.done', { ids: saved.slabs.map(({ id }) => id) });
    return saved;
  }

  breakPiece = ({ at }, broken = true) => this.ask('floor.breakPiece', { ...at, broken });
  change = (...lines) => this.ask('orders.change', { id: 1, lines });
  progress = async (lineId) => (await this.ask('orders.progress', { id: 1 }))[lineId];
  summary = async () => (await this.ask('orders.search', { ids: [1] })).rows[0];
}

export const labelsOf = (list) => list.map(({ label }) => label);

/** The lots that a plan's pieces come from, by their top or else under ''. */
export function lotsIn({ job, plan }) {
  const lots = {};
  for (const { stock, placements } of plan.layouts) {
    for (const { piece } of placements) {
      const top = job.pieces.find(({ id }) => id === piece).installed?.top ?? '';
      lots[top] = [...new Set([...(lots[top] ?? []), job.stock.find(({ id }) => id === stock).lot])];
    }
  }
  return lots;
}
