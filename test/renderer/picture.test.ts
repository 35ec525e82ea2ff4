import { expect, test } from 'vitest';
import { intersects } from '../../src-main/domain/drawing/rect.ts';
import { sceneOf } from '../../src-main/domain/drawing/scene.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { layOut } from '../../src-main/domain/plan/lay-out.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import type { Layout } from '../../src-main/domain/plan/plan.ts';
import { screenWords } from '../../src-renderer/drawing/labels.ts';
import { describeLayout } from '../../src-renderer/plan/canvas/describe.ts';
import { pictureOf, type Picture } from '../../src-renderer/plan/canvas/picture.ts';
import {
  bringIntoView,
  FITTED,
  panBy,
  zoomBy,
  type Camera,
  type Frame,
} from '../../src-renderer/plan/canvas/viewport.ts';
import { viewPlan, viewSawing, type PlanView } from '../../src-renderer/plan/plan-view.ts';
import { carryOver, selectStack } from '../../src-renderer/plan/selection.ts';

const job = parseJob({
  kind: 'slab',
  stock: [{ id: 'S', length: 3000, width: 1800, defects: [{ x: 2500, y: 100, length: 300, width: 200 }] }],
  pieces: [
    { id: 'top', label: 'Top', length: 2200, width: 600, quantity: 2, stack: 'hotel' },
    { id: 'strip', label: 'Strip', length: 100, width: 2200, quantity: 2, stack: 'bakery' },
  ],
  saw: { kerf: 5, trim: 15 },
  minRemnant: { length: 900, width: 900 },
});

function layoutOf(...rows: [piece: string, y: number][]): Layout {
  return layOut(
    job,
    'S',
    rows.map(([piece, y]) => ({ piece, x: fromMm(15), y: fromMm(y), rotated: piece === 'strip' })),
  )!;
}

function planOf(...layouts: Layout[]): PlanView {
  const summary = { cost: 0, stockUsed: 0, layouts: 0, maxOpenStacks: 0, yield: 0 };
  return viewPlan(job, { status: 'feasible', layouts, unplaced: [], summary });
}

const view = planOf(
  layoutOf(['top', 15], ['strip', 620]),
  layoutOf(['strip', 15]),
  layoutOf(['strip', 15]),
  layoutOf(['top', 15]),
);
const [first] = view.layouts;
const frame: Frame = { kind: 'slab', stock: first.stock, width: 840, height: 430 };

const scene = sceneOf(first, screenWords('slab'), viewSawing(job, first));
const pictureAt = (camera: Camera): Picture => pictureOf(first, scene, frame, camera, ({ text }) => text.length * 0.55);
const fitted = (role: string) => pictureAt(FITTED).figures.filter((figure) => figure.role === role);

test('the text twin names each piece, remnant and defect, with its place', () => {
  expect(describeLayout(first)).toEqual([
    'Piece 1 · Top · 2200 × 600 · Station 1 · hotel · 15 from the left, 15 from the top',
    'Piece 2 · Strip · 100 × 2200 · turned · Station 2 · bakery · 15 from the left, 620 from the top',
    'Remnant · 2970 × 1060 · 15 from the left, 725 from the top',
    'Defect · 300 × 200 · 2500 from the left, 100 from the top',
  ]);
});

test('defects are drawn to scale, and waste lies under no piece or remnant', () => {
  const { stock } = pictureAt(FITTED);
  const [defects, waste, pieces, remnants] = ['defect', 'waste', 'piece', 'remnant'].map(fitted);
  expect((defects[0].rect.x - stock.x) / stock.width).toBeCloseTo(2500 / 3000);
  expect(defects[0].rect.height / stock.height).toBeCloseTo(200 / 1800);
  expect(waste).not.toEqual([]);
  expect([...pieces, ...remnants].filter(({ rect }) => waste.some((scrap) => intersects(rect, scrap.rect)))).toEqual(
    [],
  );
});

test('every cut has a number that covers no label and no other number', () => {
  const [{ cuts, pieces }, remnants] = [pictureAt(FITTED), fitted('remnant')];
  const badges = cuts.flatMap(({ spot }) => spot ?? []);
  const marks = [...badges, ...[...pieces, ...remnants].map(({ label }) => label!.bounds)];
  expect(badges).toHaveLength(first.layout.cuts.length);
  expect(badges.filter((badge) => marks.some((mark) => mark !== badge && intersects(badge, mark)))).toEqual([]);
});

test('when zoomed in, a label keeps to the part of its piece that is in sight', () => {
  const { rect, label } = pictureAt({ zoom: 6, centre: { x: 0.05, y: 0.1 } }).pieces[0];
  expect(rect.x + rect.width / 2).toBeGreaterThan(frame.width);
  expect(label!.bounds.x + label!.bounds.width).toBeLessThan(frame.width);
});

test('the drawing cannot be lost: panning stops at its edge, and a chosen piece is brought into sight', () => {
  const window = { x: 0, y: 0, width: frame.width, height: frame.height };
  const far = panBy(frame, zoomBy(frame, FITTED, 8), { x: -1e6, y: -1e6 });
  expect(intersects(pictureAt(far).stock, window)).toBe(true);
  expect(intersects(pictureAt(far).pieces[0].rect, window)).toBe(false);
  expect(intersects(pictureAt(bringIntoView(frame, far, first.pieces[0].box)).pieces[0].rect, window)).toBe(true);
  expect(zoomBy(frame, far, 1 / 100)).toEqual(FITTED);
});

test('choosing a stack where it only waits goes to the nearest layout that feeds it', () => {
  expect([0, 1, 2, 3].map((near) => selectStack(view, 'hotel', near).layout)).toEqual([0, 0, 3, 3]);
});

test('a better plan keeps only the part of a selection that still means something', () => {
  const better = planOf(layoutOf(['top', 15]));
  expect(carryOver({ layout: 3, stack: 'hotel', piece: 1, cut: 2 }, view, better)).toEqual({
    layout: 0,
    stack: 'hotel',
  });
  expect(carryOver({ layout: 0, stack: 'bakery' }, view, better)).toEqual({ layout: 0 });
});

test('in another order, a selection follows its layout and each stack keeps its colour', () => {
  const reordered = viewPlan(view.job, view.plan, [1, 2, 3, 0]);
  expect(carryOver({ layout: 0, piece: 1 }, view, reordered)).toEqual({ layout: 3, piece: 1 });
  const colours = ({ stays }: PlanView) => stays.map(({ stack, colour }) => `${stack} ${colour}`);
  expect(colours(reordered)).toEqual(colours(view).toReversed());
});
