import { workOut } from '../../src-main/domain/editing/draft.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { slabJob } from './jobs.ts';

const SINK = { label: 'Sink', x: 900, y: 110, length: 700, width: 400, radius: 60 };
const NOTCH = { x: 620, y: 620, length: 1780, width: 880, reuse: true };
const side = (work, from, to) => ({ work, from, to });

/** An L that is cut whole or in two, with a shelf, a matched pair and skirting. Only `flawed` has a defect and an outline. */
export const kitchenFile = (rest = {}) =>
  slabJob(
    [
      { id: 'slab', length: 3000, width: 1800, cost: 1000, quantity: 9 },
      {
        ...{ id: 'flawed', length: 3000, width: 1800, cost: 800, trims: { top: 30, right: 0 } },
        defects: [{ x: 1200, y: 300, length: 100, width: 80 }],
        outline: [
          [0, 0],
          [3000, 0],
          [3000, 1400],
          [2600, 1800],
          [0, 1800],
        ],
      },
    ],
    [
      {
        ...{ id: 'whole', label: 'L', length: 2400, width: 1500, cutouts: [SINK, NOTCH] },
        sides: [
          side('mitred', [620, 620], [2400, 620]),
          side('polished', [0, 1500], [620, 1500]),
          side('seam', [2400, 620], [2400, 0]),
        ],
      },
      { id: 'long', length: 2400, width: 620, cutouts: [SINK] },
      { id: 'short', length: 880, width: 620 },
      { id: 'shelf', label: 'Shelf', length: 600, width: 300, quantity: 6 },
      { id: 'sill', length: 500, width: 200 },
      { id: 'lip', length: 500, width: 50 },
      { id: 'skirting', label: 'Skirting', length: 9000, width: 70, lengths: { least: 600, most: 1200 } },
    ],
    {
      saw: { kerf: 5, trim: 10 },
      minRemnant: { length: 400, width: 300 },
      matches: [{ pieces: ['sill', 'lip'], along: 'width' }],
      choices: [{ id: 'corner', options: [{ pieces: ['long', 'short'] }, { pieces: ['whole'] }] }],
      tops: [{ id: 'corner', label: 'Kitchen' }],
      ...rest,
    },
  );

export const kitchen = parseJob(kitchenFile());

/** Each piece is [id, x, y] in millimetres, and then how it is turned or how long it is. */
export function kitchenLayout(stock, pieces, job = kitchen) {
  const placements = pieces.map(([piece, x, y, { length, ...turning } = {}]) => ({
    ...{ piece, x: fromMm(x), y: fromMm(y), rotated: false, ...turning },
    ...(length && { length: fromMm(length) }),
  }));
  return workOut(job, stock, placements);
}
