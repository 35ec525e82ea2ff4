import { pieceOf, type Job } from '../job/job.ts';
import { boxKey, contains, endOf, SIDE, slice, type Box } from '../measures/geometry.ts';
import type { CutStep } from '../plan/cut-steps.ts';
import { placedBox, type Layout } from '../plan/plan.ts';

/** Cuts that are one step for the sawyer, since they only take strips or lengths of one piece by the metre off a plate. */
export interface Strips {
  /** The index of a placement that they serve. */
  sample: number;
  /** For each plate, the cuts across it. All are cut at the same distances. */
  passes: CutStep[][];
}

/** The index of a length, if all that a cut takes off is lengths of that piece, and each reaches from edge to cut. */
function sampleOf(
  job: Job,
  { placements }: Layout,
  boxes: Box[],
  { cut, plate, stopped }: CutStep,
): number | undefined {
  const { axis, at } = cut;
  const taken = slice(plate, axis, plate[axis], at);
  const inside = [...boxes.keys()].filter((index) => contains(taken, boxes[index]));
  if (stopped || inside.length === 0) return undefined;
  const { id, lengths } = pieceOf(job, placements[inside[0]].piece);
  const spans = (index: number): boolean =>
    placements[index].piece === id && boxes[index][SIDE[axis]] === at - plate[axis];
  return lengths && inside.every(spans) ? inside[0] : undefined;
}

const goesOn = (last: CutStep, { cut, plate }: CutStep, kerf: number): boolean =>
  cut.axis === last.cut.axis &&
  boxKey(plate) === boxKey(slice(last.plate, cut.axis, last.cut.at + kerf, endOf(last.plate, cut.axis)));

const likenessOf = (pass: CutStep[]): string =>
  [pass[0].cut.axis, pass[0].notch, ...pass.map(({ distance }) => distance)].join();

/** A layout's cuts in their order, with those for pieces by the metre gathered, so that no length takes a press. */
export function withStrips(job: Job, layout: Layout, cuts: CutStep[]): (CutStep | Strips)[] {
  const { placements } = layout;
  if (!placements.some(({ length }) => length !== undefined)) return cuts;
  const boxes = placements.map((placement) => placedBox(job, placement));
  const stripsBefore = (list: (CutStep | Strips)[], sample: number): Strips | undefined => {
    const last = list.at(-1);
    return last && 'passes' in last && placements[last.sample].piece === placements[sample].piece ? last : undefined;
  };

  const byPlate: (CutStep | Strips)[] = [];
  for (const cut of cuts) {
    const sample = sampleOf(job, layout, boxes, cut);
    const pass = sample === undefined ? undefined : stripsBefore(byPlate, sample)?.passes[0];
    if (pass && goesOn(pass[pass.length - 1], cut, job.saw.kerf)) pass.push(cut);
    else byPlate.push(sample === undefined ? cut : { sample, passes: [[cut]] });
  }
  const gathered: (CutStep | Strips)[] = [];
  for (const own of byPlate) {
    const last = 'passes' in own && stripsBefore(gathered, own.sample);
    if (last && likenessOf(last.passes[0]) === likenessOf(own.passes[0])) last.passes.push(own.passes[0]);
    else gathered.push(own);
  }
  return gathered;
}
