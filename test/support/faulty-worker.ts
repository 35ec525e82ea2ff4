// The real solver worker, except that something goes wrong when it first builds a HiGHS model.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { loadHighs } from '../../src-main/engine/lp/highs.ts';
import { Random } from '../../src-main/engine/model/random.ts';

const highs = await loadHighs();
const createModel = highs.createModel.bind(highs);

/** A market split problem (Cornuéjols and Dawande), which branch and bound does not finish at this size. */
function hangInsideHighs() {
  const [numRows, numCols] = [8, 70];
  const random = new Random(1);
  const list = (length, make) => Array.from({ length }, (_, index) => make(index));
  const values = list(numRows * numCols, () => 1 + Math.floor(random.next() * 99));
  const halves = list(numRows, (row) => values.reduce((sum, v, at) => sum + (at % numRows === row ? v : 0), 0) >> 1);
  const model = createModel({
    ...{ numRows, numCols, rowLower: halves, rowUpper: halves },
    ...{ colCost: list(numCols, () => 0), colLower: list(numCols, () => 0), colUpper: list(numCols, () => 1) },
    integrality: list(numCols, () => highs.constants.variableType.integer),
    matrix: {
      ...{ format: 'csc', numRows, numCols, values },
      starts: list(numCols + 1, (column) => column * numRows),
      indices: list(values.length, (at) => at % numRows),
    },
  });
  model.options.set({ output_flag: false });
  writeFileSync(join(workerData.marks, 'inside-highs'), '');
  model.run();
}

const MISHAPS = {
  throws() {
    throw new WebAssembly.RuntimeError('memory access out of bounds');
  },
  exits: () => process.exit(7),
  fillsTheHeap() {
    for (const hoard = []; ;) hoard.push(new Array(10_000).fill(0.5));
  },
  isKilled: () => process.kill(process.pid, 'SIGKILL'),
  hangs: hangInsideHighs,
  /** Reports a cheaper plan: every piece piled on one roll. */
  lies() {
    const placements = lastPlan.layouts.flatMap((layout) => Array(layout.repeat).fill(layout.placements).flat());
    const layouts = [{ ...lastPlan.layouts[0], repeat: 1, placements }];
    post({ type: 'result', result: { ...lastPlan, layouts } });
    post({ type: 'done', isSettled: true });
    process.exit();
  },
};

let lastPlan;
const post = parentPort.postMessage.bind(parentPort);
parentPort.postMessage = (report) => ((lastPlan = report.result ?? lastPlan), post(report));

if (workerData.mishap === 'failsToStart') throw new Error('cannot start');
if (workerData.mishap === 'leaks') {
  const [hoard, now] = [[], performance.now.bind(performance)];
  performance.now = () => (hoard.push(new Array(1000).fill(0.5)), now());
} else {
  highs.createModel = () => {
    // A mishap that ends the process must not overtake the first plan.
    while (workerData.marks && !existsSync(join(workerData.marks, 'plan-heard')));
    MISHAPS[workerData.mishap]();
  };
}
await import('../../src-main/shop/solver/worker.ts');
