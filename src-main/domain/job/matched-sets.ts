import { overlaps, type Box, type Size } from '../measures/geometry.ts';
import { pieceOf, type Job, type Match, type Piece } from './job.ts';
import { greatest, groupBy, onceEach } from '../lists.ts';

export interface SetMember<Part = Piece> extends Box {
  piece: Part;
}

/** Pieces that move as one. Matches that share a piece (a top with its backsplash and its leg) form one set. */
export interface MatchedSet<Part = Piece> {
  members: SetMember<Part>[];
  /** False when its matches contradict each other. */
  possible: boolean;
}

function inLine<Part extends Size>(match: Match, partOf: (id: string) => Part, gap: number): SetMember<Part>[] {
  let next = 0;
  return match.pieces.map((id, index) => {
    const [piece, shift] = [partOf(id), (match.offsets?.[index] ?? 0) - (match.offsets?.[0] ?? 0)];
    const [x, y] = match.along === 'length' ? [next, shift] : [shift, next];
    next += piece[match.along] + gap;
    return { piece, x, y, length: piece.length, width: piece.width };
  });
}

/** Where a match puts its pieces, with the first at the origin. */
export const lineUp = (job: Job, match: Match): SetMember[] => inLine(match, (id) => pieceOf(job, id), job.saw.kerf);

/** The first member that lies within `gap` of an earlier one, with that one. */
export function firstClash<Member extends Box>(members: Member[], gap: number): [Member, Member] | undefined {
  const grown = members.map(({ x, y, length, width }) => ({ x, y, length: length + gap, width: width + gap }));
  for (const [index, box] of grown.entries()) {
    const other = grown.findIndex((earlier) => overlaps(box, earlier));
    if (other < index) return [members[index], members[other]];
  }
  return undefined;
}

/** `takeLines` gives the lines through a piece that have not been given yet. */
function gather<Part>(
  first: SetMember<Part>[],
  takeLines: (piece: Part) => { line: SetMember<Part>[]; shared: Box }[],
  gap: number,
): MatchedSet<Part> {
  const placed = new Map(first.map((member) => [member.piece, member]));
  let possible = true;
  // A Map's iterator also visits what is added on the way.
  for (const anchor of placed.values()) {
    for (const { line, shared } of takeLines(anchor.piece)) {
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
  return { members, possible: possible && !firstClash(members, gap) };
}

/** The sets that matches form, with `gap` between neighbours. `partOf` must give the same object for the same id. */
export function arrange<Part extends Size>(
  matches: readonly Match[],
  partOf: (id: string) => Part,
  gap: number,
): MatchedSet<Part>[] {
  const lines = matches.map((match) => inLine(match, partOf, gap));
  const through = groupBy(
    lines.flatMap((line) => line.map((shared) => ({ line, shared }))),
    ({ shared }) => shared.piece,
  );
  const waiting = new Set(lines);
  const sets: MatchedSet<Part>[] = [];
  for (const first of waiting) {
    waiting.delete(first);
    sets.push(gather(first, (piece) => (through.get(piece) ?? []).filter(({ line }) => waiting.delete(line)), gap));
  }
  return sets;
}

/** The job's matched sets, each with its members placed from the set's top-left corner. */
export const arrangeMatches = (job: Job): MatchedSet[] => arrange(job.matches, (id) => pieceOf(job, id), job.saw.kerf);

/** By the id of each matched piece, the members of its set. */
export const setsByPiece = onceEach(
  (job: Job) => new Map(arrangeMatches(job).flatMap(({ members }) => members.map(({ piece }) => [piece.id, members]))),
);
