import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { greatest, range } from '../../src-main/domain/lists.ts';
import { isStackModel, METHOD_NAMES, suits } from '../../src-main/domain/job/methods.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { methodLimit } from '../../src-main/engine/index.ts';
import { jobFile } from '../support/jobs.ts';
import { inTurn, mean, report, rounded, runCommand } from './measure.ts';

/** Sections 6.1 and 6.7 of the dissertation: how many kinds of piece, and their least and greatest length. */
const CLASSES = {
  'roll 1': [5, 100, 200],
  'roll 2': [8, 100, 200],
  'roll 3': [10, 200, 500],
  'roll 4': [20, 200, 500],
  'roll 5': [10, 300, 800],
  'roll 6': [20, 300, 800],
  'slab 1': [5, 200, 500],
  'slab 2': [10, 200, 500],
  'slab 3': [5, 300, 800],
  'slab 4': [10, 300, 800],
};
const STATIONS = [2, 3, 4];

function generate(kind, [size, shortest, longest], random) {
  const isSlab = kind === 'slab';
  const pieces = random
    .shuffle(range(longest - shortest + 1))
    .slice(0, size)
    .map((extra) => ({
      length: shortest + extra,
      quantity: 100 + random.below(301),
      ...(isSlab && { width: 100 * (1 + random.below(4)), rotate: false }),
    }));
  const stock = [{ length: 1000, cost: 1, ...(isSlab && { width: 500 }) }];
  const saw = isSlab ? { stages: 2, exact: true, firstCut: 'length' } : {};
  return STATIONS.map((stations) => jobFile(kind, stock, pieces, { saw, stations, overproduce: true }));
}

export async function stackModels(count, seconds) {
  let contradictions = 0;
  console.log(`Jobs proven / run (the rest are refused), and mean cost over the best bound; ${seconds} s each`);
  for (const [index, [name, shape]] of Object.entries(CLASSES).entries()) {
    const [kind] = name.split(' ');
    const jobs = range(count).flatMap((number) => generate(kind, shape, new Random(1000 * index + number)));
    const models = METHOD_NAMES.filter((model) => isStackModel(model) && suits(model, kind));
    const runsOf = async (job) => {
      const taken = models.filter((model) => !methodLimit(model, parseJob(job)));
      const runs = await inTurn(taken, async (model) => ({
        model,
        ...(await runCommand(job, seconds, { flags: ['--method', model, '--threads', '1'] })),
      }));
      const bound = greatest(runs, (run) => run.lowerBound);
      contradictions += runs.filter((run) => run.cost < bound).length;
      return runs.map((run) => ({ ...run, excess: run.cost / bound - 1 }));
    };
    const runs = (await inTurn(jobs, runsOf)).flat();
    const cells = models.map((model) => {
      const own = runs.filter((run) => run.model === model);
      const proven = own.filter((run) => run.status === 'optimal').length;
      const excess = rounded(100 * mean(own.map((run) => run.excess)), 1);
      return [model, own.length > 0 ? `${proven}/${own.length} +${excess} %` : 'refused'];
    });
    console.table({ [name]: Object.fromEntries(cells) });
  }
  report("Plans that cost less than another model's bound", contradictions, '', { most: 0 });
}
