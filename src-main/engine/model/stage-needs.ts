import { findCuts } from '../../domain/plan/find-cuts.ts';
import { across, SIDE, type Axis, type Box, type Size } from '../../domain/measures/geometry.ts';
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

export function stageNeeds(saw: Saw, members: Box[], extent: Size): StageNeeds {
  if (members.length === 1) return saw.exact ? EXACT_PIECE : TRIMMED_PIECE;
  const need = (axis: Axis, margin: number): number => {
    const side = SIDE[across(axis)];
    const plate = { x: 0, y: 0, ...extent, [side]: extent[side] + margin };
    for (let stages = 1; stages <= members.length + 2; stages++) {
      if (findCuts(plate, members, { ...saw, stages }, axis)) return stages;
    }
    return Infinity;
  };
  return { flush: [need('x', 0), need('y', 0)], loose: [need('x', 1), need('y', 1)] };
}
