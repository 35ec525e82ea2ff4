import { narrowedTo, withPieces } from '../../domain/job/choices.ts';
import { netArea } from '../../domain/job/cutouts.ts';
import { stockOf, usableBox, type Job, type Piece } from '../../domain/job/job.ts';
import { distinct, greatest, groupBy, sum } from '../../domain/lists.ts';
import { lengthsMade, optionsCut, piecesMade } from '../../domain/plan/tally.ts';
import { placedPiece, type Layout } from '../../domain/plan/plan.ts';
import { stacksFedBy } from '../../domain/plan/stack-timeline.ts';
import { numberer, type Problem } from './problem.ts';
import type { Solution } from './solution.ts';
import { stageNeeds } from './stage-needs.ts';

/** The job less what its pinned layouts cut and take. What they leave of an option is then wanted in any case. */
export function jobAround(whole: Job, pins: readonly Layout[]): Job {
  if (pins.length === 0) return whole;
  const [made, lengths, taken] = [piecesMade(pins), lengthsMade(pins), groupBy(pins, ({ stock }) => stock)];
  const begun = optionsCut(whole, pins);
  const job = narrowedTo(whole, begun);
  const rest = job.pieces.map((own) =>
    own.lengths
      ? { ...own, length: own.length - (lengths.get(own.id)?.total ?? 0) }
      : { ...own, quantity: own.quantity - (made.get(own.id) ?? 0) },
  );
  const stock = job.stock.map((own) => ({
    ...own,
    quantity: own.quantity - sum(taken.get(own.id) ?? [], (pin) => pin.repeat),
  }));
  const choices = job.choices.filter(({ options }) => !begun.includes(options[0]));
  return withPieces(
    { ...job, stock, choices },
    rest.filter(({ quantity, length }) => quantity > 0 && length > 0),
  );
}

/** Whether a piece is of an option or a run that the pins have begun. */
export function owedTo(job: Job, pins: readonly Layout[]): (piece: Piece) => boolean {
  const begun = new Set([...optionsCut(job, pins).flatMap(({ pieces }) => pieces), ...lengthsMade(pins).keys()]);
  return ({ id }) => begun.has(id);
}

/**
 * Adds a job's pinned layouts to a problem of what is left of it. Each is one item, which fills a bin that takes nothing
 * else and feeds all its stacks, so a search can do no more with it than find it a turn within the stations.
 */
export function withPins(rest: Problem, job: Job, pins: readonly Layout[]): Problem {
  const [items, bins, unit] = [[...rest.items], [...rest.bins], rest.unit || 1];
  const stackNumber = numberer<string>();
  for (const { members } of items) for (const { piece } of members) stackNumber(piece.stack);
  const lastMaterial = greatest(items, ({ material }) => material);
  const down = (side: number): number => Math.max(1, Math.floor((side + job.saw.kerf) / unit));
  for (const [place, pin] of pins.entries()) {
    const [stock, pieces] = [stockOf(job, pin.stock), pin.placements.map((placement) => placedPiece(job, placement))];
    const whole = { ...usableBox(job, stock), x: 0, y: 0, piece: pieces[0] };
    const width = job.kind === 'roll' ? 1 : down(whole.width);
    const both = { length: down(whole.length), width, material: lastMaterial + 1 + place, pin };
    bins.push({ ...both, index: bins.length, stock, cost: stock.cost, supply: pin.repeat, lot: 0, flaws: [] });
    items.push({
      ...both,
      index: items.length,
      members: [whole],
      demand: pin.repeat,
      size: sum(pieces, netArea),
      turns: false,
      lot: null,
      stacks: stacksFedBy(job, pin).map(stackNumber),
      stages: stageNeeds(job.saw, [whole], whole),
    });
  }
  const stackCount = distinct(items.flatMap(({ stacks }) => stacks)).length;
  return { ...rest, job, unit, items, bins, stackCount, stations: stackCount > job.stations ? job.stations : Infinity };
}

/** A problem's pins, in the order in which they were given. */
export function pinnedBatches({ items, bins }: Problem): Solution {
  const own = items.filter(({ pin }) => pin);
  return own.map(({ index, demand }, place) => ({
    pattern: { bin: bins.length - own.length + place, spots: [{ item: index, x: 0, y: 0, turned: false }] },
    repeat: demand,
  }));
}
