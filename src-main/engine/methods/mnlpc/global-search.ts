import { leastBy, range, sum } from '../../../domain/lists.ts';
import type { MethodOptions } from '../../../domain/job/methods.ts';
import type { Budget } from '../../model/budget.ts';
import type { Random } from '../../model/random.ts';
import { LAST_SHARPNESS, type SmoothedProblem } from './smoothed.ts';

// The parameters of sections 2.4.2 and 3.
const RANDOM_STARTS = 20;
const TEMPERATURES = 10;
const IDLE_TEMPERATURES = 4;
const TRIAL_MOVES = 50;
const MOST_ACCEPTED = 12;
const MOST_TRIED = 100;
const SHORTAGE_PENALTY = 100;

interface Stage {
  k: number;
  starts: number[][];
}

const randomPoint = (problem: SmoothedProblem, random: Random): number[] =>
  problem.patterns.map(() => random.next() * problem.upper);

function* randomStarts(problem: SmoothedProblem, random: Random): Iterable<Stage> {
  for (let k = 1; k <= LAST_SHARPNESS; k *= 10)
    yield { k, starts: range(RANDOM_STARTS).map(() => randomPoint(problem, random)) };
}

/** Algorithm 2. Each temperature ends in one start, and the annealing goes on untouched by what is made of it. */
function* annealing(problem: SmoothedProblem, penalty: number, random: Random, budget: Budget): Iterable<Stage> {
  const energyOf = (point: number[], k: number): number =>
    problem.value(point, k) + penalty * sum(problem.surplus(point), (surplus) => Math.max(0, -surplus));
  let point = randomPoint(problem, random);
  let reach = problem.upper / 4;
  const neighbour = (): number[] =>
    point.map((x) => Math.min(problem.upper, Math.max(0, x + random.between(-reach, reach))));
  let temperature =
    sum(range(TRIAL_MOVES), () => Math.abs(energyOf(neighbour(), 1) - energyOf(point, 1))) / TRIAL_MOVES / Math.LN2;
  let record = Infinity;
  for (let turn = 0, idle = 0; turn < TEMPERATURES && idle < IDLE_TEMPERATURES; turn++) {
    const k = Math.min(LAST_SHARPNESS, 10 ** turn);
    let energy = energyOf(point, k);
    let [least, total, accepted, tried] = [energy, 0, 0, 0];
    for (; accepted < MOST_ACCEPTED * point.length && tried < MOST_TRIED * point.length && !budget.isOver(); tried++) {
      const next = neighbour();
      const nextEnergy = energyOf(next, k);
      if (random.next() < Math.exp((energy - nextEnergy) / temperature))
        [point, energy, accepted] = [next, nextEnergy, accepted + 1];
      least = Math.min(least, energy);
      total += energy;
      budget.spend(point.length / 5);
    }
    yield { k, starts: [point] };
    idle = least < record ? 0 : idle + 1;
    record = Math.min(record, least);
    temperature *= Math.max(0.1, Math.min(0.9, (least * tried) / total));
    reach *= accepted > tried / 5 ? 1 : 0.4;
  }
}

/** Step 2 of algorithm 4: the best local minimum of P_k as k rises, each k also starting from the one before. */
export function minimiseGlobally(
  problem: SmoothedProblem,
  search: MethodOptions<'mnlpc'>['search'],
  known: number[],
  random: Random,
  budget: Budget,
): number[] {
  const stages =
    search === 'random-starts'
      ? randomStarts(problem, random)
      : annealing(problem, search === 'annealing' ? SHORTAGE_PENALTY : 0, random, budget);
  let best = known;
  for (const { k, starts } of stages) {
    const minima = [best, ...starts].map((start) => (budget.isOver() ? null : problem.descend(start, k, budget)));
    best = leastBy([best, ...minima.filter((point) => point !== null)], (point) => problem.value(point, k)) ?? best;
  }
  return best;
}
