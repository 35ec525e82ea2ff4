import type { Edge } from '../records/edges.ts';
import type { Box } from '../measures/geometry.ts';
import { findById, pieceOf, type Job, type Piece } from '../job/job.ts';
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

function finishedBox({ length, width, finished }: Piece, x: number, y: number): Box {
  if (!finished) return { x, y, length, width };
  const has = (edge: Edge): number => Number(finished.edges.includes(edge));
  const ground = (lost: number, near: Edge, far: Edge): number => has(near) * Math.round(lost / (1 + has(far)));
  return {
    x: x + ground(length - finished.length, 'left', 'right'),
    y: y + ground(width - finished.width, 'top', 'bottom'),
    length: finished.length,
    width: finished.width,
  };
}

/** The sets on a layout, joined as they will be installed: kerfs closed up, and allowances ground off. */
export function placedSets(job: Job, { placements }: Layout): PlacedSet[] {
  const parts = placements.flatMap(({ piece: id, x, y }, placement) => {
    const piece = pieceOf(job, id);
    return setNumberOf(job, id) ? { ...finishedBox(piece, x, y), id, piece, placement } : [];
  });
  const matches = job.matches.filter(({ pieces }) => pieces.length > 1 && pieces.every((id) => findById(parts, id)));
  return arrange(matches, (id) => findById(parts, id) ?? parts[0], 0).map(({ members }) => ({
    number: setNumberOf(job, members[0].piece.id) ?? 0,
    pieces: members
      .map(({ piece: { piece, placement, x, y, length, width }, ...joined }) => ({
        ...{ piece, placement, joined },
        onSlab: { x, y, length, width },
      }))
      .sort((a, b) => a.placement - b.placement),
  }));
}
