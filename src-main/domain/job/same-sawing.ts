import type { Layout } from '../plan/plan.ts';
import { stockOf, type Job } from './job.ts';

/**
 * Equal for layouts that are cut alike, whatever their stock's code, lot or rack. It holds all that a cut sheet draws
 * or instructs: the same pieces are of the same material, and go to the same stations.
 */
export function sawingOf(job: Job, { stock, placements, cuts, remnants }: Layout): string {
  const { length, width, thickness, trim, defects, remnant } = stockOf(job, stock);
  return JSON.stringify([
    [length, width, thickness, trim, remnant],
    placements.map(({ piece, x, y, rotated }) => [piece, x, y, rotated]),
    cuts.map(({ axis, at, from, to }) => [axis, at, from, to]),
    ...[defects, remnants].map((boxes) => boxes.map((box) => [box.x, box.y, box.length, box.width])),
  ]);
}
