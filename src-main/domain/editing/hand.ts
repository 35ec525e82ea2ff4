import { endOf, type Box, type Point, type Size } from '../measures/geometry.ts';
import { pieceOf, type Job } from '../job/job.ts';
import { greatest } from '../lists.ts';
import { setsByPiece } from '../job/matched-sets.ts';
import { placedBox, type Layout, type Placement, type Plan } from '../plan/plan.ts';

export type Spot = Point;

/** What moves as one: a piece, or a vein-matched set. */
export interface Hand {
  /** Placed from the top-left corner of the whole. */
  members: Placement[];
  /** Its layout, its members' indexes there and where it lies. Null for the tray. */
  from: { layout: number; indexes: number[]; at: Spot } | null;
}

function membersWith(job: Job, piece: string, rotated: boolean): Placement[] {
  const members = setsByPiece(job)
    .get(piece)
    ?.map(({ piece, x, y }) => ({ piece: piece.id, x, y, rotated: false }));
  return members ?? [{ piece, x: 0, y: 0, rotated }];
}

export function pickUp(job: Job, layouts: readonly Layout[], layout: number, index: number): Hand {
  const { placements } = layouts[layout];
  const held = placements[index];
  const members = membersWith(job, held.piece, held.rotated);
  const indexes = members.map(({ piece }) =>
    piece === held.piece ? index : placements.findIndex((placement) => placement.piece === piece),
  );
  const own = members[indexes.indexOf(index)];
  return { members, from: { layout, indexes, at: { x: held.x - own.x, y: held.y - own.y } } };
}

/** What a plan leaves unplaced, with each matched set as one entry. */
export function trayOf(job: Job, { unplaced }: Plan): { hand: Hand; quantity: number }[] {
  return unplaced.flatMap(({ piece, quantity }) => {
    const members = membersWith(job, piece, false);
    return members[0].piece === piece ? { hand: { members, from: null }, quantity } : [];
  });
}

/** A piece that must follow the vein can still be turned, and is then told that it cannot be sawn so. */
export const canTurn = (job: Job, { members }: Hand): boolean => job.kind === 'slab' && members.length === 1;

export function turned(job: Job, hand: Hand): Hand {
  return canTurn(job, hand)
    ? { ...hand, members: hand.members.map((own) => ({ ...own, rotated: !own.rotated })) }
    : hand;
}

/** The ways in which it may lie, the present one first. */
export function orientations(job: Job, hand: Hand): Hand[] {
  const [{ piece, rotated }] = hand.members;
  if (!canTurn(job, hand)) return [hand];
  if (pieceOf(job, piece).rotate) return [hand, turned(job, hand)];
  return [rotated ? turned(job, hand) : hand];
}

const placedAt = ({ members }: Hand, at: Spot): Placement[] =>
  members.map((member) => ({ ...member, x: member.x + at.x, y: member.y + at.y }));

export const boxesAt = (job: Job, hand: Hand, at: Spot = { x: 0, y: 0 }): Box[] =>
  placedAt(hand, at).map((placement) => placedBox(job, placement));

export function sizeOf(job: Job, hand: Hand): Size {
  const boxes = boxesAt(job, hand);
  return { length: greatest(boxes, (box) => endOf(box, 'x')), width: greatest(boxes, (box) => endOf(box, 'y')) };
}

/** A layout's placements with the hand put down among them, and its indexes there. Pieces keep their numbers. */
export function putDown(
  { placements }: Layout,
  own: number[] | undefined,
  hand: Hand,
  at: Spot,
): { placements: Placement[]; indexes: number[] } {
  const indexes = own ?? hand.members.map((_, offset) => placements.length + offset);
  const next = [...placements];
  placedAt(hand, at).forEach((placement, member) => (next[indexes[member]] = placement));
  return { placements: next, indexes };
}
