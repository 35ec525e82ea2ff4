/** What there is to say in words of a shape that a drawing shows. */
import type { SlabCorner } from '../records/broken-corners.ts';
import { spoils } from '../job/cutouts.ts';
import type { Cutout, WorkedSide } from '../job/job.ts';
import { greatest } from '../lists.ts';
import { across, endOf, overlaps, type Box } from '../measures/geometry.ts';
import { liesWithin, type Outline } from '../measures/outline.ts';
import type { CutStep } from '../plan/cut-steps.ts';
import { EDGES, type Edge } from '../records/edges.ts';
import { lyingCutouts, type LyingPiece } from './drawn-layout.ts';
import { liesAlong } from './outlines.ts';

/** A corner whose break reaches less than this share of the worst one's is only rough. */
const LEAST_BREAK = 0.25;

/** The edge of its piece's rectangle that a side lies on, or `inner` for one in a notch. */
export const edgeOf = ({ from, to }: WorkedSide, box: Box): Edge | 'inner' =>
  EDGES.find((edge) => liesAlong([from, to], box, edge)) ?? 'inner';

/** The holes in a piece, each with whether a defect of the stock falls inside it. */
export function holesOf(lying: LyingPiece, defects: readonly Box[]): (Cutout & { hidesDefect: boolean })[] {
  const under = defects.filter((defect) => overlaps(lying.box, defect));
  return lyingCutouts(lying)
    .filter(({ reuse }) => !reuse)
    .map((hole) => ({ ...hole, hidesDefect: under.some((defect) => !spoils(defect, lying.box, [hole])) }));
}

/** The edge at which a stopped cut goes into its piece. Null for the back of a U, which meets none. */
export function entryOf({ cut: { axis, from, to }, plate }: CutStep): Edge | null {
  const [along, [near, far]] = [
    across(axis),
    axis === 'x' ? (['top', 'bottom'] as const) : (['left', 'right'] as const),
  ];
  return from === plate[along] ? near : to === endOf(plate, along) ? far : null;
}

/** The corners by which a slab with an outline is known, in reading order. */
export function brokenCorners(usable: Box, outline: Outline): SlabCorner[] {
  const corners = (['topLeft', 'topRight', 'bottomLeft', 'bottomRight'] as const).map((corner, index) => {
    const [x, y] = [index % 2 ? endOf(usable, 'x') - 1 : usable.x, index > 1 ? endOf(usable, 'y') - 1 : usable.y];
    const reach = Math.min(...outline.map((point) => Math.hypot(point.x - x, point.y - y)));
    return { corner, reach: liesWithin({ x, y, length: 1, width: 1 }, outline) ? 0 : reach };
  });
  const least = LEAST_BREAK * greatest(corners, ({ reach }) => reach);
  return corners.flatMap(({ corner, reach }) => (reach > least ? corner : []));
}
