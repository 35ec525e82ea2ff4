import { across, boxKey, endOf, slice, type Box } from '../measures/geometry.ts';
import { firstAxes, stockOf, usableBox, type Job } from '../job/job.ts';
import { placedBox, type Cut, type Layout } from './plan.ts';

export interface CutStep {
  /** Counted from 1. */
  number: number;
  cut: Cut;
  stage: number;
  /** The loose plate that the cut crosses. */
  plate: Box;
  /**
   * The distance to set, from the plate's top or left edge to the near side of the blade. Zero or less when the
   * blade overhangs that edge and only shaves `distance + kerf` off it.
   */
  distance: number;
  /** Indexes of the placements and remnants that this cut sets free. */
  pieces: number[];
  remnants: number[];
}

export interface Sawing {
  /** One for each cut, up to the first that crosses no loose plate from edge to edge. */
  steps: CutStep[];
  /** The plates that lie loose after those steps. */
  plates: Box[];
}

interface Plate {
  box: Box;
  axis: Cut['axis'];
  stage: number;
}

/** A roll's cuts: one at each end of every piece and remnant, unless the roll or a kerf already ends there. */
function rollCuts(usable: Box, boxes: Box[], kerf: number): Cut[] {
  const positions: number[] = [];
  let edge = usable.x;
  for (const box of boxes.toSorted((a, b) => a.x - b.x)) {
    if (box.x > edge) positions.push(box.x - kerf);
    if (endOf(box, 'x') < endOf(usable, 'x')) positions.push(endOf(box, 'x'));
    edge = endOf(box, 'x') + kerf;
  }
  return positions.map((at) => ({ axis: 'x', at, from: usable.y, to: endOf(usable, 'y') }));
}

function crosses({ axis, at, from, to }: Cut, box: Box, kerf: number): boolean {
  const other = across(axis);
  return box[other] === from && endOf(box, other) === to && at + kerf > box[axis] && at < endOf(box, axis);
}

/** Makes a layout's cuts one by one, as the saw would, starting from the trimmed stock. */
export function replayCuts(job: Job, layout: Layout): Sawing {
  const { kerf } = job.saw;
  const usable = usableBox(job, stockOf(job, layout.stock));
  const boxes = layout.placements.map((placement) => placedBox(job, placement));
  const cuts = job.kind === 'roll' ? rollCuts(usable, [...boxes, ...layout.remnants], kerf) : layout.cuts;
  const indexByBox = (list: Box[]): Map<string, number> => new Map(list.map((box, index) => [boxKey(box), index]));
  const [pieceAt, remnantAt] = [indexByBox(boxes), indexByBox(layout.remnants)];

  const freeStart = job.kind === 'roll' || job.saw.firstCut === 'any';
  const plates: Plate[] = [{ box: usable, axis: freeStart ? cuts[0]?.axis : firstAxes(job.saw)[0], stage: 1 }];
  const steps: CutStep[] = [];
  for (const cut of cuts) {
    const index = plates.findLastIndex(({ box }) => crosses(cut, box, kerf));
    if (index < 0) break;
    const [plate] = plates.splice(index, 1);
    const { axis, at } = cut;
    const stage = plate.stage + (plate.axis === axis ? 0 : 1);
    const parts = [
      slice(plate.box, axis, plate.box[axis], at),
      slice(plate.box, axis, at + kerf, endOf(plate.box, axis)),
    ].filter((part) => part.length > 0 && part.width > 0);
    plates.push(...parts.map((box) => ({ box, axis, stage })));
    const keys = parts.map(boxKey);
    steps.push({
      number: steps.length + 1,
      cut,
      stage,
      plate: plate.box,
      distance: at - plate.box[axis],
      pieces: keys.flatMap((key) => pieceAt.get(key) ?? []),
      remnants: keys.flatMap((key) => remnantAt.get(key) ?? []),
    });
  }
  return { steps, plates: plates.map(({ box }) => box) };
}
