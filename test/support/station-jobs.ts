import { range } from '../../src-main/domain/lists.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { cheapestWithinStations } from './cheapest-within-stations.ts';
import { jobFile } from './jobs.ts';

export const TWO_STAGES = { stages: 2, exact: true };

function tinyJob(kind, random) {
  const pick = (...choices) => choices[random.below(choices.length)];
  const side = (...widths) => (kind === 'slab' ? { width: pick(...widths) } : {});
  const materials = pick(['A'], ['A'], ['A', 'B']);
  const stacks = pick([undefined], [undefined], ['x', 'y', 'z']);
  const stock = materials.map((material) => ({ length: 22, ...side(12), cost: pick(2, 3, 7), material }));
  const pieces = range(pick(3, 4)).map(() => ({
    length: 5 + random.below(11),
    ...side(4, 5, 6, 9),
    quantity: pick(1, 2, 2),
    material: pick(...materials),
    stack: pick(...stacks),
    rotate: pick(true, false),
  }));
  const stages = kind === 'slab' && { ...TWO_STAGES, firstCut: pick('length', 'width', 'any') };
  const saw = { kerf: pick(0, 1), trim: pick(0, 1), maxPieces: pick(undefined, 2, 3), ...stages };
  return jobFile(kind, stock, pieces, { saw, stations: pick(1, 2, 2, 3), overproduce: pick(true, false) });
}

/** Three units of stock, each cut in two for random stacks. Some draws need a third station to use no more. */
function jigsaw(kind, random) {
  const side = kind === 'slab' ? { width: 10, rotate: false } : {};
  const pieces = [11, 12, 13]
    .flatMap((length) => [length, 30 - length])
    .map((length) => ({ length, ...side, quantity: 1, stack: `${random.below(3)}` }));
  const saw = kind === 'slab' ? TWO_STAGES : {};
  return jobFile(kind, [{ length: 30, width: side.width, cost: 1 }], pieces, { saw, stations: 2 });
}

/** Some jobs as they come, and some in which the order matters: layouts that each suit the stations do not suffice. */
export function tinyJobs(kind, plain, ordered) {
  const random = new Random(7);
  const orderMatters = (job) => cheapestWithinStations(job) > cheapestWithinStations(job, { inAnyOrder: true });
  const jobs = range(plain).map(() => tinyJob(kind, random));
  while (jobs.length < plain + ordered) jobs.push(...[jigsaw(kind, random)].filter(orderMatters));
  return jobs.map((job) => ({ job, least: cheapestWithinStations(job) }));
}
