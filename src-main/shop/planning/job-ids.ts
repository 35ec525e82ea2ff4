// A job file under other ids, with all that refers to them. Each list keeps its order.
import type { JobFile } from '../../domain/job/job-file.ts';

type Rename = (id: string) => string;

/** The two lists hold the same things in the same order. */
export function renamer(from: (string | undefined)[], to: (string | undefined)[]): Rename {
  const ids = new Map(from.map((id, index) => [id, to[index]]));
  return (id) => ids.get(id) ?? id;
}

export const idsOf = (list: { id: string }[]): string[] => list.map(({ id }) => id);

export function withPieceIds(job: JobFile, ids: string[]): JobFile {
  const [rename, { matches, veinBreaks, choices }] = [renamer(idsOf(job.pieces), ids), job];
  const renamed = <Group extends { pieces: string[] }>(group: Group): Group => ({
    ...group,
    pieces: group.pieces.map(rename),
  });
  return {
    ...job,
    pieces: job.pieces.map((piece, index) => ({ ...piece, id: ids[index] })),
    ...(matches && { matches: matches.map(renamed) }),
    ...(veinBreaks && { veinBreaks: veinBreaks.map(renamed) }),
    ...(choices && { choices: choices.map((choice) => ({ ...choice, options: choice.options.map(renamed) })) }),
  };
}

export function withTopIds(job: JobFile, ids: string[]): JobFile {
  const { tops, choices, pieces } = job;
  if (!tops) return job;
  const rename = renamer(idsOf(tops), ids);
  return {
    ...job,
    tops: tops.map((top, index) => ({ ...top, id: ids[index] })),
    choices: choices?.map((choice) => ({ ...choice, id: rename(choice.id) })),
    pieces: pieces.map(({ installed, ...piece }) => ({
      ...piece,
      ...(installed && { installed: { ...installed, top: rename(installed.top) } }),
    })),
  };
}
