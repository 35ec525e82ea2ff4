import { inTurn, mean, report, runCommand } from './measure.ts';
import { shopJob } from './shop-orders.ts';

const SEEDS = [1, 2, 3];
const atThreeStations = (shape) => ({ ...shopJob(shape), stations: 3 });

/** A yard cut down to a quarter more stone than the pieces, which first fit runs out of. */
function tightYard(seed) {
  const job = atThreeStations({ pieces: 3000, yard: true, seed });
  const needed = job.pieces.reduce((total, { length, width, quantity }) => total + length * width * quantity, 0);
  let held = 0;
  return { ...job, stock: job.stock.filter(({ length, width }) => (held += length * width) < 1.25 * needed) };
}

/** The least of these limits in which the whole command, from start to exit, places every piece. */
async function secondsToComplete(job) {
  for (const limit of [0, 1, 1.5, 2, 2.5, 3, 5, 10]) {
    const { status, seconds } = await runCommand(job, limit);
    if (status !== 'partial') return seconds;
  }
  return Infinity;
}

export async function queues() {
  const slowest = async (jobOf) => Math.max(...(await inTurn(SEEDS, (seed) => secondsToComplete(jobOf(seed)))));
  const roomy = await slowest((seed) => atThreeStations({ pieces: 3000, yard: true, seed }));
  report('First complete plan, 3,000 pieces from a yard, 3 stations', roomy, 's', { most: 3 });
  report('The same from a tight yard', await slowest(tightYard), 's', { most: 3 });

  for (const yard of [false, true]) {
    const runAll = (pieces, seconds) =>
      inTurn(SEEDS, (seed) => runCommand(atThreeStations({ pieces, yard, seed }), seconds));
    const [small, large] = [await runAll(300, 2), await runAll(3000, 20)];
    const percent = (runs) => 100 * mean(runs.map((run) => run.yield));
    const from = yard ? 'a yard' : 'one size';
    report(`Yield from ${from}, 300 pieces in 2 s`, percent(small), '%');
    report(`Yield from ${from}, 3,000 pieces in 20 s`, percent(large), '%', {
      least: Number(percent(small).toFixed(2)),
    });
    report('Its memory', Math.max(...large.map((run) => run.megabytes)), 'MB', { most: 1000 });
  }
}
