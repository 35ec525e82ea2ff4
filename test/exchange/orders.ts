import { fromMm } from '../../src-main/domain/measures/length.ts';
import type { OrderLine } from '../../src-main/domain/records/order.ts';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import { PLAIN_TOP } from '../../src-main/domain/tops/top.ts';
import type { DrawnOrder } from '../../src-main/exchange/drawn-order.ts';
import { line, sized } from '../shop/fixtures.ts';

const inMm = (sizes: Record<string, number>) =>
  Object.fromEntries(Object.entries(sizes).map(([name, size]) => [name, fromMm(size)]));

export const leg = (length: number, depth: number) => inMm({ length, depth });
export const seam = (name: string, at: number) => ({ leg: name, at: fromMm(at) });

const HOLES = {
  sink: { name: 'Undermount 70', ...inMm({ length: 700, width: 400, radius: 60 }) },
  hob: { name: 'Hob 60', ...inMm({ length: 560, width: 490, radius: 0 }) },
  tap: { name: 'Tap hole', ...inMm({ length: 35, width: 35, radius: 17.5 }) },
};
export const hole = (kind: keyof typeof HOLES, on: string, centre: number, setback: number) => ({
  ...{ kind, leg: on, ...HOLES[kind] },
  ...inMm({ centre, setback }),
});

const added = (kind: string, height: number, matched = false) => ({
  finish: { kind: 'raw' },
  addition: { kind, height: fromMm(height), matched },
});
const POLISHED = { finish: { kind: 'polished' } };
const BULLNOSE = { finish: { kind: 'profile', name: 'Bullnose', allowance: fromMm(4) } };

const topLine = (label: string, length: number, depth: number, top, rest = {}): OrderLine =>
  line({
    id: label || 'unnamed',
    label,
    ...sized(length, depth),
    materialId: 1,
    top: { ...PLAIN_TOP, ...top },
    ...rest,
  });

/** Its hob leaves a rail of 50 in front. */
export const kitchenL = (top = {}, rest = {}): OrderLine =>
  topLine(
    'Kitchen',
    2400,
    620,
    {
      left: leg(1800, 600),
      sides: {
        ...{ back: added('splash', 100), left: added('splash', 100), front: added('apron', 40) },
        ...{ leftFront: BULLNOSE, leftEnd: POLISHED },
      },
      cutouts: [hole('sink', 'main', 1500, 100), hole('tap', 'main', 1500, 535), hole('hob', 'left', 1200, 50)],
      ...top,
    },
    rest,
  );

export const island = (): OrderLine =>
  topLine('Island', 2000, 900, {
    island: true,
    sides: {
      back: BULLNOSE,
      front: BULLNOSE,
      left: added('waterfall', 880, true),
      right: added('waterfall', 880, true),
    },
    way: { corners: {}, seams: [] },
  });

export const kitchenU = (): OrderLine =>
  topLine('', 3600, 620, {
    ...{ left: leg(2200, 620), right: leg(1500, 650) },
    sides: { back: added('splash', 100), front: POLISHED, leftFront: POLISHED, rightFront: POLISHED },
    cutouts: [hole('sink', 'main', 1200, 100), hole('hob', 'right', 1100, 70)],
    way: { corners: { left: 'return', right: 'main' }, seams: [seam('main', 2100)] },
  });

export const otherRows = (): OrderLine[] => [
  line({ label: 'Sill', ...sized(1200, 180), quantity: 3, materialId: 1, edges: ['bottom', 'left'] }),
  line(),
  line({
    ...{ label: 'Skirting', ...sized(1200, 70), materialId: 1, edges: ['top'] },
    amount: { by: 'length', ...inMm({ total: 60_000, least: 600 }), extra: 5 },
  }),
  line({ label: 'Floor', ...sized(600, 600), materialId: 1, amount: { by: 'area', area: 40, extra: 10 } }),
];

export const drawnOrder = (lines: OrderLine[], released = {}): DrawnOrder => ({
  order: { id: 1, number: '1042', customer: 'Silva', due: '2025-04-02', notes: 'Third floor\nNo lift', lines },
  title: '1042 · Silva',
  materials: [{ id: 1, name: 'Carrara', kind: 'slab', thickness: fromMm(20) }],
  rules: DEFAULT_SETTINGS,
  released,
});
