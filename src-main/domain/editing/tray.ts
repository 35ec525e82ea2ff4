import { begunOptions, narrowedTo } from '../job/choices.ts';
import { findById, pieceOf, type Job, type Piece } from '../job/job.ts';
import { partFaults } from '../plan/check-plan.ts';
import type { Layout, Plan } from '../plan/plan.ts';
import { lengthsMade, piecesLeft, piecesMade } from '../plan/tally.ts';
import { handFor, type Hand } from './hand.ts';

export interface TrayEntry {
  hand: Hand;
  quantity: number;
  /** Of a piece by the metre, all that its total lacks. The hand is the next length of that. */
  missing?: number;
}

/** What the lengths of a piece by the metre fall short of its total. Under zero if they pass it. */
export const missingOf = ({ id, length }: Piece, layouts: readonly Layout[]): number =>
  length - (lengthsMade(layouts).get(id)?.total ?? 0);

/** For each choice, the index of the option that some layouts cut, or else of its first. */
export function optionIndexes({ choices }: Job, layouts: readonly Layout[]): number[] {
  const made = piecesMade(layouts);
  return choices.map((choice) => Math.max(0, choice.options.indexOf(begunOptions(choice, made)[0])));
}

/**
 * What a plan leaves unplaced, with each matched set as one entry. Of a top with no part on a layout it holds the
 * option that was `planned`, so that what is set aside is what can be taken back.
 */
export function trayOf(job: Job, { layouts }: Plan, planned: readonly number[] = []): TrayEntry[] {
  const made = piecesMade(layouts);
  const options = job.choices.map((own, index) => begunOptions(own, made).at(0) ?? own.options[planned[index] ?? 0]);
  return [...piecesLeft(narrowedTo(job, options), layouts)].flatMap(([id, quantity]): TrayEntry | [] => {
    const piece = pieceOf(job, id);
    if (piece.lengths) {
      const [{ least, most }, missing] = [piece.lengths, missingOf(piece, layouts)];
      return { hand: handFor(job, id, Math.max(least, Math.min(most, missing))), quantity, missing };
    }
    const hand = handFor(job, id);
    return hand.members[0].piece === id ? { hand, quantity } : [];
  });
}

/** Something that must be cut whole or not at all, and is not. */
export type Unfinished = { name: string; pieces: string[] } & (
  { code: 'part' | 'two-ways' } | { code: 'short' | 'spare'; made: number; wanted: number }
);

/** Why a draft cannot be released though each of its layouts can be sawn. */
export function unfinishedIn(job: Job, layouts: readonly Layout[]): Unfinished[] {
  return [...partFaults(job, layouts)].map(({ code, subject }): Unfinished => {
    const choice = code === 'choice' && findById(job.choices, subject);
    if (choice) {
      const begun = begunOptions(choice, piecesMade(layouts));
      const name = (findById(job.tops, subject) ?? pieceOf(job, begun[0].pieces[0])).label;
      return { code: begun.length > 1 ? 'two-ways' : 'part', name, pieces: begun.flatMap(({ pieces }) => pieces) };
    }
    const piece = pieceOf(job, subject);
    const missing = missingOf(piece, layouts);
    return {
      code: missing > 0 ? 'short' : 'spare',
      name: piece.label,
      pieces: [subject],
      made: piece.length - missing,
      wanted: piece.length,
    };
  });
}
