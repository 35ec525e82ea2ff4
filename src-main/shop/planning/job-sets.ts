import type { Match } from '../../domain/job/job.ts';
import type { Language } from '../../domain/language.ts';
import { matchOn, type LineSet } from '../../domain/records/line-sets.ts';
import { greatest, range } from '../../domain/lists.ts';
import { unmatchedLabel } from './job-names.ts';
import type { JobPiece } from './job-pieces.ts';

/**
 * Splits the lines of a set into single pieces, and matches the first of each line with each other, then the second,
 * and so on. After a breakage the lines have unequal amounts left, and the sets that come out short are marked.
 */
export function splitSet(
  set: LineSet,
  byLine: ReadonlyMap<string, JobPiece>,
  pieceId: (wanted: string) => string,
  language: Language,
): { pieces: Map<string, JobPiece[]>; matches: Match[] } {
  const left = set.map(({ line }) => byLine.get(line.id)?.entry.quantity ?? 0);
  const [whole, most] = [Math.min(...left), greatest(left, (amount) => amount)];
  const pieces = new Map<string, JobPiece[]>();
  for (const [index, { line }] of set.entries()) {
    const own = byLine.get(line.id);
    if (!own) continue;
    const copyOf = (copy: number): JobPiece => {
      const { id, label } = own.entry;
      const entry = { ...own.entry, id: most > 1 ? pieceId(`${id}.${copy + 1}`) : id, quantity: 1, rotate: false };
      if (copy < whole) return { ...own, entry };
      return { ...own, unmatched: true, entry: { ...entry, label: unmatchedLabel(label, language) } };
    };
    pieces.set(line.id, range(left[index]).map(copyOf));
  }
  const matches = range(most).flatMap((copy) =>
    set.flatMap(({ line, from }) => {
      const [own, other] = [line, from?.member.line].map((end) => end && pieces.get(end.id)?.at(copy)?.entry.id);
      return from && own && other ? matchOn(from.side, other, own) : [];
    }),
  );
  return { pieces, matches };
}
