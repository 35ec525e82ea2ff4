import { area } from '../measures/geometry.ts';
import { optionOf } from '../job/choices.ts';
import { netArea } from '../job/cutouts.ts';
import { pieceOf, stockOf, usableBox, type Job, type Option, type Piece } from '../job/job.ts';
import { greatest, sum } from '../lists.ts';
import { nestingOf } from './notches.ts';
import { placedPiece, type Layout } from './plan.ts';
import { sawingWork } from './sawing-work.ts';
import { maxOpenStacks, stacksFedBy } from './stack-timeline.ts';
import { lengthsMade, optionsCut, piecesMade } from './tally.ts';
import { compareTidiness, countDueDates, tidinessOf, turnOf, type Tidiness } from './tidiness.ts';
import { nearlyEqual } from './tolerance.ts';

/** What a list of layouts amounts to. Sizes are areas, or lengths for rolls. */
export interface Figures {
  /** An option counts as large as its choice's first, so that none wins by being larger. */
  placed: number;
  cost: number;
  seams: number;
  stockUsed: number;
  layouts: number;
  largestRemnant: number;
  maxOpenStacks: number;
  /** In plain cuts. */
  sawing: number;
  yield: number;
  tidiness: Tidiness;
}

/** The share of its stock that a layout turns into pieces. */
export function layoutYield(job: Job, layout: Layout): number {
  return sum(layout.placements, (placement) => netArea(placedPiece(job, placement))) / area(stockOf(job, layout.stock));
}

function sawingOf(job: Job, { stock, cuts, placements }: Layout): number {
  const { kerf } = job.saw;
  const inNotches = sum(
    nestingOf(job, placements).notches,
    ({ host, plate, stoppedCuts }) =>
      stoppedCuts.length + (plate ? sawingWork(plate, placements[host].cuts ?? [], kerf) : 0),
  );
  return sawingWork(usableBox(job, stockOf(job, stock)), cuts, kerf) + inNotches;
}

/** The area of the wanted pieces that the layouts make: as it is, and as `Figures.placed` counts it. */
function areaMade(job: Job, layouts: readonly Layout[]): { made: number; placed: number } {
  const [counts, lengths] = [piecesMade(layouts), lengthsMade(layouts)];
  const madeOf = (piece: Piece): number =>
    piece.lengths
      ? Math.min(piece.length, lengths.get(piece.id)?.total ?? 0) * piece.width
      : Math.min(piece.quantity, counts.get(piece.id) ?? 0) * netArea(piece);
  const sizeOf = ({ pieces }: Option): number =>
    sum(pieces, (id) => pieceOf(job, id).quantity * netArea(pieceOf(job, id)));
  const figures = { made: 0, placed: 0 };
  for (const piece of job.pieces) {
    const [made, own] = [madeOf(piece), optionOf(job, piece.id)];
    figures.made += made;
    figures.placed += own && made > 0 ? (made * sizeOf(own.choice.options[0])) / sizeOf(own.option) : made;
  }
  return figures;
}

export function measure(job: Job, layouts: readonly Layout[]): Figures {
  const [{ made, placed }, options] = [areaMade(job, layouts), optionsCut(job, layouts)];
  const stockSize = sum(layouts, (layout) => layout.repeat * area(stockOf(job, layout.stock)));
  const unitCost = (layout: Layout): number =>
    stockOf(job, layout.stock).cost + job.wasteCost * (1 - layoutYield(job, layout));
  const turns = layouts.map((layout) => turnOf(job, layout));
  return {
    placed,
    cost: sum(layouts, (layout) => job.setupCost + layout.repeat * unitCost(layout)) + sum(options, ({ cost }) => cost),
    seams: sum(options, ({ seams }) => seams),
    stockUsed: sum(layouts, (layout) => layout.repeat),
    layouts: layouts.length,
    largestRemnant: greatest(layouts, (layout) => greatest(layout.remnants, area)),
    maxOpenStacks: maxOpenStacks(layouts.map((layout) => stacksFedBy(job, layout))),
    sawing: sum(layouts, (layout) => layout.repeat * sawingOf(job, layout)),
    yield: stockSize > 0 ? made / stockSize : 0,
    tidiness: tidinessOf(turns, countDueDates(job)),
  };
}

/** Negative when `a` is the better plan, by the order of goals in docs/formats.md. */
export function compareFigures(job: Job, a: Figures, b: Figures): number {
  if (!nearlyEqual(a.placed, b.placed)) return b.placed - a.placed;
  if (!nearlyEqual(a.cost, b.cost)) return a.cost - b.cost;
  if (a.seams !== b.seams) return a.seams - b.seams;
  const [byLayouts, byRemnant] = [a.layouts - b.layouts, b.largestRemnant - a.largestRemnant];
  const byLeftovers = job.kind === 'roll' ? byLayouts || byRemnant : byRemnant || byLayouts;
  return (
    byLeftovers || a.maxOpenStacks - b.maxOpenStacks || a.sawing - b.sawing || compareTidiness(a.tidiness, b.tidiness)
  );
}
