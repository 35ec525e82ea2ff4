import { overlaps, type Box } from './geometry.ts';
import { pieceOf, type Job, type Match, type Piece } from './job.ts';
import { greatest } from './lists.ts';

export interface SetMember extends Box {
  piece: Piece;
}

/** Pieces that move as one. Matches that share a piece (a top with its backsplash and its leg) form one set. */
export interface MatchedSet {
  members: SetMember[];
  /** False when its matches contradict each other. */
  possible: boolean;
}

/** Where a match puts its pieces, with the first at the origin. */
export function lineUp(job: Job, match: Match): SetMember[] {
  let next = 0;
  return match.pieces.map((id) => {
    const piece = pieceOf(job, id);
    const [x, y] = match.along === 'length' ? [next, 0] : [0, next];
    next += piece[match.along] + job.saw.kerf;
    return { piece, x, y, length: piece.length, width: piece.width };
  });
}

function gather(first: SetMember[], waiting: Set<SetMember[]>, kerf: number): MatchedSet {
  const placed = new Map(first.map((member) => [member.piece, member]));
  let possible = true;
  // A Map's iterator also visits what is added on the way.
  for (const anchor of placed.values()) {
    for (const line of waiting) {
      const shared = line.find(({ piece }) => piece === anchor.piece);
      if (!shared) continue;
      waiting.delete(line);
      for (const member of line) {
        const moved = { ...member, x: member.x + anchor.x - shared.x, y: member.y + anchor.y - shared.y };
        const known = placed.get(member.piece);
        if (known) possible &&= known.x === moved.x && known.y === moved.y;
        else placed.set(member.piece, moved);
      }
    }
  }
  const [left, top] = [greatest(placed.values(), ({ x }) => -x), greatest(placed.values(), ({ y }) => -y)];
  const members = [...placed.values()].map((member) => ({ ...member, x: member.x + left, y: member.y + top }));
  const withKerf = members.map((box) => ({ ...box, length: box.length + kerf, width: box.width + kerf }));
  possible &&= withKerf.every((a, index) => withKerf.slice(0, index).every((b) => !overlaps(a, b)));
  return { members, possible };
}

/** The job's matched sets, each with its members placed from the set's top-left corner. */
export function arrangeMatches(job: Job): MatchedSet[] {
  const waiting = new Set(job.matches.map((match) => lineUp(job, match)));
  const sets: MatchedSet[] = [];
  for (const line of waiting) {
    waiting.delete(line);
    sets.push(gather(line, waiting, job.saw.kerf));
  }
  return sets;
}
