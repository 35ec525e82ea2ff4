import { distinct, range } from '../../domain/lists.ts';
import { compareTidiness, type Tidiness } from '../../domain/plan/tidiness.ts';
import { layoutsByStack } from '../model/quick-sequence.ts';
import type { Step } from './tidy-steps.ts';

/** The tidiest way found to cut a set of steps and end on a material. Dates not yet finished count 0. */
interface Trail {
  /** One bit for each step. */
  done: number;
  last: number;
  cut: number;
  tidiness: Tidiness;
  parent: Trail | null;
}

const setOf = (indexes: number[]): number => indexes.reduce((set, index) => set | (1 << index), 0);

/** The tidiest order within a limit that the given order keeps, by dynamic programming over the sets of steps cut. */
export function tidiest<S extends Step>(steps: S[], dates: number, limit: number): S[] {
  const all = range(steps.length);
  const feeders = [...layoutsByStack(steps.map(({ stacks }) => stacks)).values()].map(setOf);
  const ownFeeders = all.map((index) => feeders.filter((set) => (set >> index) & 1));
  // Only the dates that are some step's earliest can tell two orders apart.
  const dueBy = distinct(steps.map(({ urgency }) => urgency))
    .filter((date) => date < dates)
    .sort((a, b) => a - b)
    .map((date) => setOf(all.filter((index) => steps[index].urgency <= date)));
  const materials = steps.map(({ material }) => steps.findIndex((step) => step.material === material));

  let trails: Trail[] = [{ done: 0, last: -1, cut: 0, tidiness: [...dueBy.map(() => 0), 0], parent: null }];
  for (let depth = 0; depth < steps.length; depth++) {
    const next = new Map<number, Trail>();
    for (const parent of trails) {
      let open = 0;
      for (const set of feeders) if (set & parent.done && set & ~parent.done) open++;
      for (const last of all) {
        const done = parent.done | (1 << last);
        if (done === parent.done) continue;
        let peak = open;
        for (const set of ownFeeders[last]) if (!(set & parent.done)) peak++;
        if (peak > limit) continue;
        const cut = parent.cut + steps[last].repeat;
        const tidiness = parent.tidiness.slice();
        for (let date = 0; date < dueBy.length && !(dueBy[date] & ~done); date++) tidiness[date] ||= cut;
        if (depth > 0 && materials[last] !== materials[parent.last]) tidiness[dueBy.length]++;
        const key = done * steps.length + materials[last];
        const rival = next.get(key);
        if (!rival || compareTidiness(tidiness, rival.tidiness) < 0)
          next.set(key, { done, last, cut, tidiness, parent });
      }
    }
    trails = [...next.values()];
  }
  const order: S[] = [];
  const [best] = trails.sort((a, b) => compareTidiness(a.tidiness, b.tidiness));
  for (let trail = best; trail.parent; trail = trail.parent) order.push(steps[trail.last]);
  return order.reverse();
}
