import { bandsOf } from '../../domain/plan/find-cuts.ts';
import { across, contains, endOf, slice, type Axis, type Box, type Size } from '../../domain/measures/geometry.ts';
import { greatest } from '../../domain/lists.ts';
import type { Saw } from '../../domain/job/job.ts';

/**
 * How many stages it takes to free an item, counting the one that parts it from its neighbours, by the axis of that
 * stage (x, then y). `flush` is for a plate that the item spans from side to side, `loose` for a wider one.
 */
export interface StageNeeds {
  flush: [number, number];
  loose: [number, number];
}

const EXACT_PIECE: StageNeeds = { flush: [1, 1], loose: [2, 2] };
const TRIMMED_PIECE: StageNeeds = { flush: [1, 1], loose: [1, 1] };

/** The least limit on stages under which `findCuts` frees these boxes, from a stage on. Infinity if none will do. */
function stagesFor(saw: Saw, plate: Box, boxes: Box[], axis: Axis, stage: number): number {
  if (boxes.length === 1) return saw.exact && !contains(boxes[0], plate) ? stage : stage - 1;
  const bands = bandsOf(boxes, axis, saw.kerf);
  const isUncut = bands[0].from === plate[axis] && bands[0].to === endOf(plate, axis);
  if (isUncut && stage > 1) return Infinity;
  return greatest(bands, (band) =>
    stagesFor(saw, slice(plate, axis, band.from, band.to), band.boxes, across(axis), stage + 1),
  );
}

export function stageNeeds(saw: Saw, members: Box[], extent: Size): StageNeeds {
  if (members.length === 1) return saw.exact ? EXACT_PIECE : TRIMMED_PIECE;
  const need = (axis: Axis, margin: number): number => {
    const [length, width] =
      axis === 'x' ? [extent.length, extent.width + margin] : [extent.length + margin, extent.width];
    return stagesFor(saw, { x: 0, y: 0, length, width }, members, axis, 1);
  };
  return { flush: [need('x', 0), need('y', 0)], loose: [need('x', 1), need('y', 1)] };
}
