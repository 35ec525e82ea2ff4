import { kitchenJob } from './kitchen-orders.ts';
import { inTurn, mean, report, runCommand } from './measure.ts';

const SEEDS = [1, 2, 3];

export async function kitchens() {
  const runAll = (shape, seconds) =>
    inTurn(SEEDS, (seed) => runCommand(kitchenJob({ count: 15, seed, ...shape }), seconds));
  for (const yard of [false, true]) {
    const from = yard ? 'a yard' : 'one size';
    const [first, whole, typed] = [
      await runAll({ yard }, 0),
      await runAll({ yard }, 10),
      await runAll({ yard, asRectangles: true }, 10),
    ];
    const seconds = Math.max(...first.map((run) => (run.status === 'partial' ? Infinity : run.seconds)));
    report(`First plan for 15 kitchens from ${from}`, seconds, 's', { most: 1 });
    report('Its memory in 10 s', Math.max(...whole.map((run) => run.megabytes)), 'MB', { most: 500 });
    report(
      'Cheaper than as fixed rectangles by',
      100 * mean(whole.map((run, index) => 1 - run.cost / typed[index].cost)),
      '%',
    );
  }
}
