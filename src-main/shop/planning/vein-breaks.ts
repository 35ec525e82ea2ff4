import type { Match, Piece } from '../../domain/job/job.ts';
import { arrange } from '../../domain/job/matched-sets.ts';
import { groupBy, range } from '../../domain/lists.ts';
import { covers, endOf, type Size } from '../../domain/measures/geometry.ts';
import type { JobPiece } from './job-pieces.ts';

/** Enough to try every way to break a set of 13 pieces, and any two breaks in the largest. */
const MOST_TRIES = 4096;

function* subsets<T>(list: T[], size: number, from = 0): Iterable<T[]> {
  if (size === 0) return yield [];
  for (let index = from; index <= list.length - size; index++)
    for (const rest of subsets(list, size - 1, index + 1)) yield [list[index], ...rest];
}

/** The fewest of a set's matches without which all that is left of it fits. Of equally few, the shortest joints. */
function fewestBreaks(matches: Match[], pieceOf: (id: string) => Piece, kerf: number, spaces: Size[]): Match[] {
  const fit = (kept: Match[]): boolean =>
    arrange(kept, pieceOf, kerf).every(
      ({ members, possible }) =>
        possible &&
        spaces.some((space) =>
          members.every((box) => covers(space, { length: endOf(box, 'x'), width: endOf(box, 'y') })),
        ),
    );
  const fitsAlone = (id: string): boolean => spaces.some((space) => covers(space, pieceOf(id)));
  if (fit(matches) || !matches.every(({ pieces }) => pieces.every(fitsAlone))) return [];
  const kept = matches.reduce<Match[]>((own, match) => (fit([...own, match]) ? [...own, match] : own), []);
  const jointOf = ({ pieces, along }: Match): number =>
    Math.min(...pieces.map((id) => pieceOf(id)[along === 'length' ? 'width' : 'length']));
  const shortestFirst = matches.toSorted((a, b) => jointOf(a) - jointOf(b));
  let tries = 0;
  for (const count of range(matches.length - kept.length)) {
    for (const broken of subsets(shortestFirst, count + 1)) {
      if (++tries > MOST_TRIES) break;
      if (fit(matches.filter((match) => !broken.includes(match)))) return broken;
    }
  }
  return matches.filter((match) => !kept.includes(match));
}

export interface BrokenSet {
  pieces: string[];
  breaks: Match[];
}

/** The matched sets that fit no stock although each of their pieces does, with where to break them. */
export function breakSets(
  pieces: JobPiece[],
  matches: Match[],
  kerf: number,
  spacesFor: (piece: JobPiece) => Size[],
): BrokenSet[] {
  if (matches.length === 0) return [];
  const byId = new Map(pieces.map((piece) => [piece.entry.id, piece]));
  const listed = (id: string): JobPiece => byId.get(id) ?? pieces[0];
  const pieceOf = (id: string): Piece => listed(id).entry;
  const starting = groupBy(matches, (match) => match.pieces[0]);
  // A row's sets are alike, and may be a thousand.
  const known = new Map<string, number[]>();
  return arrange(matches, pieceOf, kerf).flatMap(({ members }) => {
    const ids = members.map(({ piece }) => piece.id);
    const [own, spaces] = [ids.flatMap((id) => starting.get(id) ?? []), spacesFor(listed(ids[0]))];
    const key = JSON.stringify([
      spaces,
      members.map(({ x, y, length, width }) => [x, y, length, width]),
      own.map((match) => match.pieces.map((id) => ids.indexOf(id))),
    ]);
    const found = known.get(key) ?? fewestBreaks(own, pieceOf, kerf, spaces).map((match) => own.indexOf(match));
    known.set(key, found);
    return found.length > 0 ? { pieces: ids, breaks: found.map((index) => own[index]) } : [];
  });
}
