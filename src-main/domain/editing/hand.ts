import { boundsOf, contains, endOf, type Box, type Point, type Size } from '../measures/geometry.ts';
import { quartersOf, turningBy, notchOf, zoneAt } from '../job/cutouts.ts';
import { pieceOf, type Job, type Piece } from '../job/job.ts';
import { greatest, range } from '../lists.ts';
import { setsByPiece } from '../job/matched-sets.ts';
import { placedBox, type Layout, type Placement } from '../plan/plan.ts';

export type Spot = Point;

/** What moves as one: a piece or a vein-matched set, with whatever lies in its notches. */
export interface Hand {
  /** Placed from the top-left corner of the whole. */
  members: Placement[];
  /** How many of the members, at the end of the list, only come along because they lie in a notch. */
  riders: number;
  /** Its layout, its members' indexes there and where it lies. Null for the tray. */
  from: { layout: number; indexes: number[]; at: Spot } | null;
}

/** Of a list with an entry for each member, those of the piece or the set itself. */
export const withoutRiders = <Entry>({ riders }: Hand, list: Entry[]): Entry[] => list.slice(0, list.length - riders);

/** A placement somewhere else. The cuts of its notch stay behind, and are worked out anew. */
export function movedTo({ piece, rotated, halfTurn, length }: Placement, { x, y }: Spot): Placement {
  return { piece, x, y, rotated, ...(halfTurn && { halfTurn }), ...(length !== undefined && { length }) };
}

/** A hand from the tray: a piece with the rest of its set. */
export function handFor(job: Job, piece: string, length?: number): Hand {
  const set = setsByPiece(job).get(piece);
  const members = set?.map(({ piece, x, y }) => ({ piece: piece.id, x, y, rotated: false })) ?? [
    movedTo({ piece, x: 0, y: 0, rotated: false, length }, { x: 0, y: 0 }),
  ];
  return { members, riders: 0, from: null };
}

/** The indexes of a placement and of the rest of its set, in the set's order. */
function setOf(job: Job, placements: readonly Placement[], index: number): number[] {
  const held = placements[index].piece;
  const indexOf = (id: string): number => (id === held ? index : placements.findIndex(({ piece }) => piece === id));
  return (
    setsByPiece(job)
      .get(held)
      ?.map(({ piece }) => indexOf(piece.id)) ?? [index]
  );
}

function ridersOf(job: Job, placements: readonly Placement[], own: number[]): number[] {
  const notches = own.flatMap((index) => {
    const piece = pieceOf(job, placements[index].piece);
    const notch = notchOf(piece);
    return notch ? zoneAt(notch, piece, placements[index]) : [];
  });
  if (notches.length === 0) return [];
  const isInside = (index: number): boolean =>
    index >= 0 && !own.includes(index) && notches.some((notch) => contains(notch, placedBox(job, placements[index])));
  return range(placements.length).filter((index) => setOf(job, placements, index).every(isInside));
}

export function pickUp(job: Job, layouts: readonly Layout[], layout: number, index: number): Hand {
  const { placements } = layouts[layout];
  const [held, own] = [placements[index], setOf(job, placements, index)];
  const set = handFor(job, held.piece).members;
  const inSet = set[own.indexOf(index)];
  const at = { x: held.x - inSet.x, y: held.y - inSet.y };
  const riders = ridersOf(
    job,
    placements,
    own.filter((member) => member >= 0),
  );
  const fromCorner = (placement: Placement): Placement =>
    movedTo(placement, { x: placement.x - at.x, y: placement.y - at.y });
  return {
    members: [...(set.length > 1 ? set : [fromCorner(held)]), ...riders.map((rider) => fromCorner(placements[rider]))],
    riders: riders.length,
    from: { layout, indexes: [...own, ...riders], at },
  };
}

/** A piece that must follow the vein can still be turned, and is then told that it cannot be sawn so. */
export const canTurn = (job: Job, { members, riders }: Hand): boolean =>
  job.kind === 'slab' && members.length - riders === 1;

/** Whether it matters on the slab which of its ends is which. */
export const isLopsided = ({ cutouts = [], sides = [] }: Piece): boolean => cutouts.length + sides.length > 0;

export const canHalfTurn = (job: Job, hand: Hand): boolean =>
  canTurn(job, hand) && isLopsided(pieceOf(job, hand.members[0].piece));

/** Turned clockwise as one body. A matched set in its notch may not turn, so it only goes where the notch goes. */
function turnedBy(job: Job, hand: Hand, quarters: number): Hand {
  const [size, boxes] = [sizeOf(job, hand), boxesAt(job, hand)];
  const turning = { x: 0, y: 0, ...turningBy(quarters) };
  const members = hand.members.map((member, index) => {
    const set = setOf(job, hand.members, index);
    const before = boundsOf(set.map((own) => boxes[own]));
    const after = zoneAt(before, size, turning);
    const at = { x: member.x + after.x - before.x, y: member.y + after.y - before.y };
    if (set.length > 1) return movedTo(member, at);
    const { rotated, halfTurn } = turningBy(quartersOf(member) + quarters);
    return movedTo({ ...member, rotated, halfTurn: halfTurn && isLopsided(pieceOf(job, member.piece)) }, at);
  });
  return { ...hand, members };
}

/** A quarter turn, or back again. */
export const turned = (job: Job, hand: Hand): Hand =>
  canTurn(job, hand) ? turnedBy(job, hand, hand.members[0].rotated ? 3 : 1) : hand;

export const halfTurned = (job: Job, hand: Hand): Hand => (canHalfTurn(job, hand) ? turnedBy(job, hand, 2) : hand);

/** The ways in which it may lie, the present one first. */
export function orientations(job: Job, hand: Hand): Hand[] {
  const [{ piece, rotated }] = hand.members;
  if (!canTurn(job, hand)) return [hand];
  const ways = pieceOf(job, piece).rotate ? [hand, turned(job, hand)] : [rotated ? turned(job, hand) : hand];
  return canHalfTurn(job, hand) ? [...ways, ...ways.map((way) => halfTurned(job, way))] : ways;
}

export const placedAt = ({ members }: Hand, at: Spot): Placement[] =>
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
