import { area } from '../measures/geometry.ts';
import { pieceOf, stockOf, usableBox, type Job } from '../job/job.ts';
import { greatest, sum } from '../lists.ts';
import type { Layout } from './plan.ts';
import { sawingWork } from './sawing-work.ts';
import { maxOpenStacks, stacksFedBy } from './stack-timeline.ts';
import { compareTidiness, countDueDates, tidinessOf, turnOf, type Tidiness } from './tidiness.ts';
import { nearlyEqual } from './tolerance.ts';

/** What a list of layouts amounts to. Sizes are areas, or lengths for rolls. */
export interface Figures {
  placed: number;
  cost: number;
  stockUsed: number;
  layouts: number;
  largestRemnant: number;
  maxOpenStacks: number;
  /** In plain cuts. */
  sawing: number;
  yield: number;
  tidiness: Tidiness;
}

/** How many of each piece the layouts make, by id. */
export function piecesMade(layouts: readonly Layout[]): Map<string, number> {
  const made = new Map<string, number>();
  for (const { placements, repeat } of layouts) {
    for (const { piece } of placements) made.set(piece, (made.get(piece) ?? 0) + repeat);
  }
  return made;
}

/** The share of its stock that a layout turns into pieces. */
export function layoutYield(job: Job, layout: Layout): number {
  return sum(layout.placements, ({ piece }) => area(pieceOf(job, piece))) / area(stockOf(job, layout.stock));
}

export function measure(job: Job, layouts: readonly Layout[]): Figures {
  const made = piecesMade(layouts);
  const placed = sum(job.pieces, (piece) => Math.min(piece.quantity, made.get(piece.id) ?? 0) * area(piece));
  const stockSize = sum(layouts, (layout) => layout.repeat * area(stockOf(job, layout.stock)));
  const unitCost = (layout: Layout): number =>
    stockOf(job, layout.stock).cost + job.wasteCost * (1 - layoutYield(job, layout));
  const turns = layouts.map((layout) => turnOf(job, layout));
  return {
    placed,
    cost: sum(layouts, (layout) => job.setupCost + layout.repeat * unitCost(layout)),
    stockUsed: sum(layouts, (layout) => layout.repeat),
    layouts: layouts.length,
    largestRemnant: greatest(layouts, (layout) => greatest(layout.remnants, area)),
    maxOpenStacks: maxOpenStacks(layouts.map((layout) => stacksFedBy(job, layout))),
    sawing: sum(
      layouts,
      ({ stock, cuts, repeat }) => repeat * sawingWork(usableBox(job, stockOf(job, stock)), cuts, job.saw.kerf),
    ),
    yield: stockSize > 0 ? placed / stockSize : 0,
    tidiness: tidinessOf(turns, countDueDates(job)),
  };
}

/** Negative when `a` is the better plan, by the order of goals in docs/formats.md. */
export function compareFigures(job: Job, a: Figures, b: Figures): number {
  if (!nearlyEqual(a.placed, b.placed)) return b.placed - a.placed;
  if (!nearlyEqual(a.cost, b.cost)) return a.cost - b.cost;
  const [byLayouts, byRemnant] = [a.layouts - b.layouts, b.largestRemnant - a.largestRemnant];
  const byLeftovers = job.kind === 'roll' ? byLayouts || byRemnant : byRemnant || byLayouts;
  return (
    byLeftovers || a.maxOpenStacks - b.maxOpenStacks || a.sawing - b.sawing || compareTidiness(a.tidiness, b.tidiness)
  );
}
