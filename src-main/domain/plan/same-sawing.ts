import { stockOf, type Job } from '../job/job.ts';
import { groupBy } from '../lists.ts';
import type { Layout } from './plan.ts';

/**
 * Equal for layouts that are cut alike, whatever their stock's code, lot or rack. It holds all that a cut sheet draws
 * or instructs: the same pieces are of the same material, and go to the same stations.
 */
export function sawingOf(job: Job, { stock, placements, cuts, remnants }: Layout): string {
  const { length, width, thickness, trim, trims, outline, defects, remnant } = stockOf(job, stock);
  return JSON.stringify([
    [length, width, thickness, trim, trims, outline, remnant],
    placements.map(({ piece, x, y, rotated, halfTurn = false, length, cuts }) => [
      piece,
      x,
      y,
      rotated,
      halfTurn,
      length,
      cuts,
    ]),
    cuts.map(({ axis, at, from, to }) => [axis, at, from, to]),
    ...[defects, remnants].map((boxes) => boxes.map((box) => [box.x, box.y, box.length, box.width])),
  ]);
}

/**
 * A cutting order in which layouts that are cut alike follow one another, so that they share a sheet. Each joins the
 * last of its like, which opens no more stacks, finishes none later and adds no change of material.
 */
export function withAlikeTogether(job: Job, layouts: readonly Layout[]): Layout[] {
  // Most layouts differ at a glance, and those need not be read whole.
  const glance = ({ placements }: Layout): string => `${placements.length} ${placements[0]?.piece}`;
  const groups = [...groupBy(layouts, glance).values()].flatMap((similar) =>
    similar.length > 1 ? [...groupBy(similar, (layout) => sawingOf(job, layout)).values()] : [similar],
  );
  const byLast = new Map(groups.map((alike) => [alike.at(-1), alike]));
  return layouts.flatMap((layout) => byLast.get(layout) ?? []);
}
