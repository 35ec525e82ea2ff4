import type { Job } from '../../domain/job/job.ts';
import { distinct, groupBy } from '../../domain/lists.ts';
import type { SetMember } from '../../domain/job/matched-sets.ts';
import { buildProblem, type Problem } from './problem.ts';

/** Splits a job into problems that do not affect each other: one a material, unless the stations tie some together. */
export function splitIntoParts(job: Job, groups: SetMember[][]): Problem[] {
  const stacks = groupBy(groups.flat(), ({ piece }) => piece.stack);
  const partOf = new Map(groups.map(([{ piece }]) => [piece.material, piece.material]));
  if (stacks.size > job.stations) {
    for (const members of stacks.values()) {
      const joined = distinct(members.map(({ piece }) => partOf.get(piece.material) ?? ''));
      if (joined.length === 1) continue;
      for (const [material, part] of partOf) if (joined.includes(part)) partOf.set(material, joined[0]);
    }
  }
  return [...groupBy(groups, ([{ piece }]) => partOf.get(piece.material)).values()].map((own) =>
    buildProblem(job, own),
  );
}
