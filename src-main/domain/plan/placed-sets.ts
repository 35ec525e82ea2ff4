import type { Edge } from '../records/edges.ts';
import type { Box } from '../measures/geometry.ts';
import { findById, pieceOf, type Job, type Match, type Piece } from '../job/job.ts';
import { arrange, arrangeMatches } from '../job/matched-sets.ts';
import type { Layout } from './plan.ts';
import type { Sources } from '../records/saved-plan.ts';
import { onceEach } from '../lists.ts';

/** `unmatched` marks a piece that is cut without the rest of its set, which was cut before. */
export type PieceSource = Sources['pieces'][number] & { unmatched?: boolean };

export interface JoinedPiece {
  piece: Piece;
  /** Its index in the layout's placements. */
  placement: number;
  /** Where it is installed, from the set's top-left corner, at its finished size. */
  joined: Box;
  /** The part of the slab that it shows once it is finished. */
  onSlab: Box;
}

export interface PlacedSet {
  /** Its place among the job's sets, from 1, so that no edit or new cutting order changes it. */
  number: number;
  /** In placement order. */
  pieces: JoinedPiece[];
}

const setNumbers = onceEach((job: Job) => {
  const sets = arrangeMatches(job).filter(({ members }) => members.length > 1);
  return new Map(sets.flatMap(({ members }, index) => members.map((member) => [member.piece.id, index + 1])));
});

/** The number of the vein-matched set that a piece is in. */
export const setNumberOf = (job: Job, piece: string): number | undefined => setNumbers(job).get(piece);

/** What is left of an unturned piece at `x`, `y` once its edges are ground. */
export function finishedBox({ length, width, finished }: Piece, x: number, y: number): Box {
  if (!finished) return { x, y, length, width };
  const has = (edge: Edge): number => Number(finished.edges.includes(edge));
  const ground = (lost: number, near: Edge, far: Edge): number => has(near) * Math.round(lost / (1 + has(far)));
  return {
    x: x + (finished.x ?? ground(length - finished.length, 'left', 'right')),
    y: y + (finished.y ?? ground(width - finished.width, 'top', 'bottom')),
    length: finished.length,
    width: finished.width,
  };
}

/**
 * A match with the offsets of its finished pieces. Plain pieces are set flush once they are ground. Those that say where
 * they lie, or where their finished part does, keep to that: the vein runs straight across each joint.
 */
function asFinished(match: Match, partOf: (id: string) => Box & { piece: Piece }): Match {
  const [parts, axis] = [match.pieces.map(partOf), match.along === 'length' ? ('y' as const) : ('x' as const)];
  const isPlaced = match.offsets ?? parts.some(({ piece }) => piece.finished?.[axis] !== undefined);
  return isPlaced ? { ...match, offsets: parts.map((part) => part[axis]) } : match;
}

/** The sets on a layout, joined as they will be installed: kerfs closed up, and allowances ground off. */
export function placedSets(job: Job, { placements }: Layout): PlacedSet[] {
  const parts = placements.flatMap(({ piece: id, x, y }, placement) => {
    const piece = pieceOf(job, id);
    return setNumberOf(job, id) ? { ...finishedBox(piece, x, y), id, piece, placement } : [];
  });
  const matches = job.matches.filter(({ pieces }) => pieces.length > 1 && pieces.every((id) => findById(parts, id)));
  const partOf = (id: string): (typeof parts)[number] => findById(parts, id) ?? parts[0];
  const joints = matches.map((match) => asFinished(match, partOf));
  return arrange(joints, partOf, 0).map(({ members }) => ({
    number: setNumberOf(job, members[0].piece.id) ?? 0,
    pieces: members
      .map(({ piece: { piece, placement, x, y, length, width }, ...joined }) => ({
        ...{ piece, placement, joined },
        onSlab: { x, y, length, width },
      }))
      .sort((a, b) => a.placement - b.placement),
  }));
}
