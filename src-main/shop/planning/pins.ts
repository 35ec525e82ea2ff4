import { checkLayout } from '../../domain/plan/check-layout.ts';
import { checkPlan } from '../../domain/plan/check-plan.ts';
import type { Job, Piece, Stock } from '../../domain/job/job.ts';
import { distinct, groupBy, sum } from '../../domain/lists.ts';
import { causesIn, makePlan } from '../../domain/plan/make-plan.ts';
import { lineUp } from '../../domain/job/matched-sets.ts';
import type { Layout, Plan } from '../../domain/plan/plan.ts';
import { piecesMade } from '../../domain/plan/plan-figures.ts';
import { stacksFedBy } from '../../domain/plan/stack-timeline.ts';
import { bestSequence, Budget, workClock } from '../../engine/index.ts';
import { Refusal } from '../failure.ts';
import type { Solve } from '../solver/types.ts';

const SEQUENCING_SECONDS = 0.1;

/**
 * Stands for a pinned layout in the search: a free stock of a material of its own, which a matched set fills exactly,
 * with one piece for each stack that the layout feeds. So the search finds it a place within the stations, and needs
 * to know nothing of pins.
 */
interface Token {
  stock: Stock;
  pieces: Piece[];
  match: Job['matches'][number];
}

function tokenFor(job: Job, layout: Layout, index: number): Token {
  const name = `\0${index}`;
  // Borrowed sizes keep the job's greatest common divisor.
  const [model] = job.pieces;
  const along = job.kind === 'slab' && job.saw.firstCut === 'length' ? 'width' : 'length';
  const pieces = stacksFedBy(job, layout).map((stack, place) => ({
    ...model,
    ...{ id: `${name} ${place}`, material: name, quantity: 1, rotate: false, stack, lot: null },
  }));
  const stock = {
    ...job.stock[0],
    ...{ id: name, material: name, quantity: 1, cost: 0, trim: 0, defects: [] },
    ...{ length: model.length, width: model.width },
    [along]: pieces.length * (model[along] + job.saw.kerf) - job.saw.kerf,
  };
  return { stock, pieces, match: { pieces: pieces.map(({ id }) => id), along } };
}

/** The job less what the pinned layouts cut and take, with their tokens. */
function jobAround(job: Job, pinned: Layout[], tokens: Token[]): Job {
  const [made, taken] = [piecesMade(pinned), groupBy(pinned, (layout) => layout.stock)];
  const stock = job.stock.map((entry) => ({
    ...entry,
    quantity: entry.quantity - sum(taken.get(entry.id) ?? [], (layout) => layout.repeat),
  }));
  const pieces = job.pieces.map((piece) => ({ ...piece, quantity: piece.quantity - (made.get(piece.id) ?? 0) }));
  return {
    ...job,
    stock: [...stock, ...tokens.map((token) => token.stock)],
    pieces: [...pieces.filter(({ quantity }) => quantity > 0), ...tokens.flatMap((token) => token.pieces)],
    matches: [...job.matches.filter((match) => !made.has(match.pieces[0])), ...tokens.map((token) => token.match)],
  };
}

function layoutOf(around: Job, { stock, match }: Token): Layout {
  const placements = lineUp(around, match).map(({ piece, x, y }) => ({ piece: piece.id, x, y, rotated: false }));
  return { stock: stock.id, repeat: 1, placements, cuts: [], remnants: [] };
}

/** Pinned layouts must be right, each alone and within the stations together. */
export function refuseBadPins(job: Job, { layouts }: Plan): void {
  const faulty = layouts.findIndex((layout) => layout.pinned && checkLayout(job, layout));
  if (faulty >= 0) throw new Refusal('bad-pins', { layout: faulty + 1 });
  const feeds = layouts.filter((layout) => layout.pinned).map((layout) => stacksFedBy(job, layout));
  const { maxOpenStacks } = bestSequence(feeds, new Budget(workClock(), SEQUENCING_SECONDS));
  if (maxOpenStacks > job.stations) throw new Refusal('bad-pins', { layout: null });
}

/** A solver that keeps a plan's pinned layouts as they are, and starts the rest from where the plan has them. */
export function keepingPins(solve: Solve, from: Plan): Solve {
  return async (job, options) => {
    const pinned = from.layouts.filter((layout) => layout.pinned);
    const tokens = pinned.map((layout, index) => tokenFor(job, layout, index));
    const around = jobAround(job, pinned, tokens);
    const start = from.layouts.map((layout) =>
      layout.pinned ? layoutOf(around, tokens[pinned.indexOf(layout)]) : layout,
    );
    const originals = new Map(tokens.map(({ stock }, index) => [stock.id, pinned[index]]));
    const withPins = (plan: Plan): Plan => {
      const layouts = distinct([...plan.layouts.map((layout) => originals.get(layout.stock) ?? layout), ...pinned]);
      // What is proven of the rest says nothing of plans without the pins.
      return makePlan(job, layouts, from.summary.lowerBound ?? 0, causesIn(plan, 'no-room'));
    };
    const onPlan = (plan: Plan): void => {
      const whole = withPins(plan);
      if (checkPlan(job, whole).length === 0) options.onPlan?.(whole);
    };
    const plan = withPins(await solve(around, { ...options, precedents: [{ job: around, layouts: start }], onPlan }));
    if (plan.summary.maxOpenStacks > job.stations) throw new Refusal('bad-pins', { layout: null });
    return plan;
  };
}
