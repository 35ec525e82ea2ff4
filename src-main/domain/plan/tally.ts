import { begunOptions, wantedPieces } from '../job/choices.ts';
import type { Job, Option } from '../job/job.ts';
import type { Layout } from './plan.ts';

/** How many of each piece the layouts make, by id. Each length of a piece by the metre counts as one. */
export function piecesMade(layouts: readonly Layout[]): Map<string, number> {
  const made = new Map<string, number>();
  for (const { placements, repeat } of layouts) {
    for (const { piece } of placements) made.set(piece, (made.get(piece) ?? 0) + repeat);
  }
  return made;
}

export interface LengthsMade {
  total: number;
  shortest: number;
}

/** What the layouts make of each piece by the metre that they cut any of, by id. */
export function lengthsMade(layouts: readonly Layout[]): Map<string, LengthsMade> {
  const made = new Map<string, LengthsMade>();
  for (const { placements, repeat } of layouts) {
    for (const { piece, length } of placements) {
      if (length === undefined) continue;
      const { total, shortest } = made.get(piece) ?? { total: 0, shortest: Infinity };
      made.set(piece, { total: total + length * repeat, shortest: Math.min(shortest, length) });
    }
  }
  return made;
}

/** How many of each piece are wanted and not made, by id. A piece by the metre counts as one until all of it is made. */
export function piecesLeft(job: Job, layouts: readonly Layout[]): Map<string, number> {
  const [made, lengths] = [piecesMade(layouts), lengthsMade(layouts)];
  const left = new Map<string, number>();
  for (const piece of wantedPieces(job, made)) {
    const { id, quantity, length } = piece;
    const count = piece.lengths ? Number((lengths.get(id)?.total ?? 0) < length) : quantity - (made.get(id) ?? 0);
    if (count > 0) left.set(id, count);
  }
  return left;
}

/** The options of which the layouts cut any piece. */
export function optionsCut(job: Job, layouts: readonly Layout[]): Option[] {
  if (job.choices.length === 0) return [];
  const made = piecesMade(layouts);
  return job.choices.flatMap((choice) => begunOptions(choice, made).slice(0, 1));
}
