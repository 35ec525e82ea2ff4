import { optionOf } from '../../domain/job/choices.ts';
import { pieceOf, stockOf, type Job } from '../../domain/job/job.ts';
import { distinct, groupBy } from '../../domain/lists.ts';
import type { SetMember } from '../../domain/job/matched-sets.ts';
import type { Layout } from '../../domain/plan/plan.ts';
import { jobAround, withPins } from './pins.ts';
import type { Problem } from './problem.ts';
import { buildProblem } from './build-problem.ts';

/**
 * Splits a job into problems that do not affect each other: one a material, unless stations or choices tie some together.
 * `groups` are of what the pins leave. Where the stations cannot bind, the pins are a part of their own.
 */
export function splitIntoParts(job: Job, groups: SetMember[][], pins: readonly Layout[] = []): Problem[] {
  const pinned = pins.flatMap(({ placements }) => placements.map(({ piece }) => pieceOf(job, piece)));
  const pieces = [...groups.flat().map(({ piece }) => piece), ...pinned];
  const stacks = groupBy(pieces, ({ stack }) => stack);
  const partOf = new Map(pieces.map(({ material }) => [material, material]));
  const canBind = stacks.size > job.stations;
  const choices = groupBy(pieces, ({ id }) => optionOf(job, id)?.choice);
  choices.delete(undefined);
  for (const own of [...(canBind ? stacks.values() : []), ...choices.values()]) {
    const joined = distinct(own.map(({ material }) => partOf.get(material) ?? ''));
    if (joined.length === 1) continue;
    for (const [material, part] of partOf) if (joined.includes(part)) partOf.set(material, joined[0]);
  }
  const groupsOf = groupBy(groups, ([{ piece }]) => partOf.get(piece.material));
  const pinsOf = groupBy(pins, ({ stock }) => (canBind ? partOf.get(stockOf(job, stock).material) : undefined));
  const rest = jobAround(job, pins);
  return distinct([...groupsOf.keys(), ...pinsOf.keys()]).map((part) => {
    const [problem, own] = [buildProblem(rest, groupsOf.get(part) ?? []), pinsOf.get(part)];
    return own ? withPins(problem, job, own) : problem;
  });
}
