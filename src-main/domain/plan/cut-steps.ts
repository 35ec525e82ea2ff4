import { across, boxKey, endOf, slice, type Box } from '../measures/geometry.ts';
import { firstAxes, stockOf, usableBox, type Job } from '../job/job.ts';
import { nestingOf } from './notches.ts';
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
  /** The index of the placement in whose notch it is made. Stages count from 1 again there. */
  notch?: number;
  /** It runs along a notch and ends inside the piece, so it is finished by hand. Its plate is the piece's rectangle. */
  stopped?: true;
}

export interface Sawing {
  /** The stock's own cuts, and then each notch's: its stopped cuts, and those of its plate. */
  steps: CutStep[];
  /** False if the steps end early, before a cut that crosses no loose plate from edge to edge. */
  isWhole: boolean;
  /** The plates that lie loose after those steps. */
  plates: Box[];
}

type Made = Pick<CutStep, 'cut' | 'stage' | 'plate' | 'notch' | 'stopped'>;

interface Plate {
  box: Box;
  axis: Cut['axis'] | undefined;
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

/** Makes the cuts of one plate, adds their steps, and returns what lies loose then. It ends at a cut that cannot be made. */
function divide(first: Plate, cuts: readonly Cut[], kerf: number, addStep: (step: Made, parts: Box[]) => void): Box[] {
  const plates = [first];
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
    addStep({ cut, stage, plate: plate.box }, parts);
  }
  return plates.map(({ box }) => box);
}

/** Makes a layout's cuts one by one, as the saw would, starting from the trimmed stock. */
export function replayCuts(job: Job, layout: Layout): Sawing {
  const [{ kerf }, { placements }] = [job.saw, layout];
  const usable = usableBox(job, stockOf(job, layout.stock));
  const boxes = placements.map((placement) => placedBox(job, placement));
  const cuts = job.kind === 'roll' ? rollCuts(usable, [...boxes, ...layout.remnants], kerf) : layout.cuts;
  const { notches } = nestingOf(job, placements);
  const indexByBox = (list: Box[]): Map<string, number> => new Map(list.map((box, index) => [boxKey(box), index]));
  const [pieceAt, remnantAt] = [indexByBox(boxes), indexByBox(layout.remnants)];
  // A piece is not free to be carried off while its notch is still in it.
  for (const { host } of notches) pieceAt.delete(boxKey(boxes[host]));

  const steps: CutStep[] = [];
  function addStep(made: Made, parts: Box[]): void {
    const keys = parts.map(boxKey);
    steps.push({
      number: steps.length + 1,
      ...made,
      distance: made.cut.at - made.plate[made.cut.axis],
      pieces: keys.flatMap((key) => pieceAt.get(key) ?? []),
      remnants: keys.flatMap((key) => remnantAt.get(key) ?? []),
    });
  }

  const freeStart = job.kind === 'roll' || job.saw.firstCut === 'any';
  const plates = divide(
    { box: usable, axis: freeStart ? cuts[0]?.axis : firstAxes(job.saw)[0], stage: 1 },
    cuts,
    kerf,
    addStep,
  );
  let expected = cuts.length;
  for (const { host, plate, stoppedCuts } of notches) {
    if (steps.length < expected) break;
    const own = placements[host].cuts ?? [];
    expected += stoppedCuts.length + own.length;
    for (const cut of stoppedCuts) {
      const parts = plate && cut === stoppedCuts.at(-1) ? [plate] : [];
      addStep({ cut, stage: 1, plate: boxes[host], notch: host, stopped: true }, parts);
    }
    steps[steps.length - 1].pieces.unshift(host);
    if (!plate) continue;
    const inNotch = (made: Made, parts: Box[]): void => addStep({ ...made, notch: host }, parts);
    plates.push(...divide({ box: plate, axis: own[0]?.axis, stage: 1 }, own, kerf, inNotch));
  }
  return { steps, plates, isWhole: steps.length === expected };
}
