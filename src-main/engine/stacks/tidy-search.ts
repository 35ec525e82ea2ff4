import { distinct, sum } from '../../domain/lists.ts';
import { compareTidiness, tidinessOf, type Tidiness } from '../../domain/plan/tidiness.ts';
import type { Budget } from '../model/budget.ts';
import { Random } from '../model/random.ts';
import { peakCounter, type Step } from './tidy-steps.ts';

const TRIES_BETWEEN_LOOKS = 16;
/** Steps and stack feeds that a try gets through in a microsecond. */
const PACE = 60;
/** After this many tries a step without a gain, a few moves are taken whatever they do to the tidiness. */
const PATIENCE = 40;
const KICKS = 3;

/** A test for the steps that belong with a given one: as urgent, of its material, or feeding one of its stacks. */
function kinOf({ urgency, material, stacks }: Step, random: Random): (step: Step) => boolean {
  const stack = random.pick(stacks);
  const kind = random.below(3);
  if (kind === 0) return (step) => step.urgency <= urgency;
  return kind === 1 ? (step) => step.material === material : (step) => step.stacks.includes(stack);
}

/** Rearranges a stretch: turns it round, swaps its two parts, or gathers kindred steps at one end. */
function neighbour<S extends Step>(order: S[], random: Random): S[] {
  const span = 2 + random.below(random.chance(0.5) ? order.length - 1 : Math.min(order.length - 1, 8));
  // A stretch may overhang, so that the ends of the order move as often as its middle.
  const start = random.below(order.length + span - 3) - span + 2;
  const from = Math.max(0, start);
  const stretch = order.slice(from, start + span);
  let [front, back]: S[][] = [[], []];
  if (random.chance(0.6)) {
    const middle = random.below(stretch.length);
    [front, back] = [stretch.slice(middle), stretch.slice(0, middle)];
    if (middle === 0 || random.chance(0.3)) front.reverse();
    if (random.chance(0.3)) back.reverse();
  } else {
    const isKin = kinOf(random.pick(stretch), random);
    const kinFirst = random.chance(0.6);
    for (const step of stretch) (isKin(step) === kinFirst ? front : back).push(step);
  }
  const moved = order.slice();
  let place = from;
  for (const step of front) moved[place++] = step;
  for (const step of back) moved[place++] = step;
  return moved;
}

/** No order is tidier than this, whatever it opens. */
function ideal(steps: Step[], dates: number): Tidiness {
  const byUrgency = steps.toSorted((a, b) => a.urgency - b.urgency);
  return tidinessOf(byUrgency, dates).with(dates, distinct(steps.map(({ material }) => material)).length - 1);
}

/** Iterated local search among the orders that keep the limit, as the given one does. */
export function searchTidier<S extends Step>(steps: S[], dates: number, limit: number, budget: Budget): S[] {
  const random = new Random(steps.length);
  const peakOf = peakCounter(steps);
  const floor = ideal(steps, dates);
  const work = (TRIES_BETWEEN_LOOKS * (dates + sum(steps, ({ stacks }) => 1 + stacks.length))) / PACE;
  let best = { order: steps, tidiness: tidinessOf(steps, dates) };
  let current = best;
  let [idle, kicks] = [0, 0];
  while (compareTidiness(best.tidiness, floor) > 0 && !budget.isOver()) {
    budget.spend(work);
    for (let tries = 0; tries < TRIES_BETWEEN_LOOKS; tries++) {
      if (++idle > PATIENCE * steps.length) [idle, kicks] = [0, KICKS];
      const order = neighbour(current.order, random);
      const tidiness = tidinessOf(order, dates);
      const change = compareTidiness(tidiness, current.tidiness);
      if ((change > 0 && kicks === 0) || peakOf(order) > limit) continue;
      if (change > 0) kicks--;
      if (change < 0) idle = 0;
      current = { order, tidiness };
      if (compareTidiness(tidiness, best.tidiness) < 0) best = current;
    }
  }
  return best.order;
}
