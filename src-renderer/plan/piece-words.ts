import { lyingSides, type LyingPiece } from '../../src-main/domain/drawing/drawn-layout.ts';
import { edgeOf, holesOf } from '../../src-main/domain/drawing/features.ts';
import { notchOf } from '../../src-main/domain/job/cutouts.ts';
import type { Cutout } from '../../src-main/domain/job/job.ts';
import { distinct, groupBy } from '../../src-main/domain/lists.ts';
import type { Box } from '../../src-main/domain/measures/geometry.ts';
import { LENGTH_OF } from '../../src-main/domain/measures/units.ts';
import { EDGES, type Edge } from '../../src-main/domain/records/edges.ts';
import { measureOf } from '../../src-main/text/figures.ts';
import { format, t } from '../text/index.ts';

const PLACES = [...EDGES, 'inner'] as const;

/** In metres or feet, and rounded down, so that a total never reads as met before it is. */
function runningFigure(length: number, round = Math.floor): string {
  const unit = measureOf('roll', format.notation.unit).metres * LENGTH_OF.m;
  return (round(Number(((100 * length) / unit).toPrecision(12))) / 100).toLocaleString(t.locale);
}

/** What a total lacks: "2.6 m". */
export const runningLength = (length: number): string =>
  `${runningFigure(length, Math.ceil)}\u00a0${format.measure('roll')}`;

/** "12.4 of 63 m". */
export const shareOfTotal = (made: number, wanted: number): string =>
  t.plan.share(runningFigure(made), `${runningFigure(wanted)}\u00a0${format.measure('roll')}`);

/** A plain piece's finished edges, as they lie on the drawing. */
export function finishedEdges(lying: LyingPiece): Edge[] {
  const edges = lyingSides(lying).map((side) => edgeOf(side, lying.box));
  return EDGES.filter((edge) => edges.includes(edge));
}

/** A line for each kind of work on a part of a top, with its sides as they lie on the drawing. */
export function describeSides(lying: LyingPiece): string[] {
  if (!lying.piece.sides) return [];
  const byWork = groupBy(lyingSides(lying), ({ work, name }) => name || t.tops.work[work]);
  return [...byWork].map(([name, sides]) => {
    const places = sides.map((side) => edgeOf(side, lying.box));
    const line = t.plan.worked(
      name,
      PLACES.filter((place) => places.includes(place)),
    );
    return sides[0].work === 'mitred' ? `${line} (${t.tops.mitre})` : line;
  });
}

const nameOfHole = ({ label }: Cutout): string => label || t.plan.cutout;

/** Its notch and its holes, each at its size on the unturned piece. */
export function describeCutouts({ piece }: LyingPiece): string[] {
  const sizeOf = (hole: Cutout): string =>
    hole.length === hole.width && hole.length === 2 * hole.radius
      ? `Ø\u00a0${format.length(hole.length)}`
      : format.size('slab', hole);
  const notch = notchOf(piece);
  const holes = (piece.cutouts ?? []).filter((own) => own !== notch).map((own) => `${nameOfHole(own)} ${sizeOf(own)}`);
  return [
    ...(notch ? [`${t.plan.notch} ${sizeOf(notch)}`] : []),
    ...[...groupBy(holes, (hole) => hole)].map(([hole, { length }]) => (length > 1 ? `${hole} (${length}×)` : hole)),
  ];
}

/** Empty if it hides none. */
export function describeHiddenDefects(lying: LyingPiece, defects: readonly Box[]): string {
  const hiding = holesOf(lying, defects).filter(({ hidesDefect }) => hidesDefect);
  return hiding.length > 0 ? t.plan.hiddenDefect(distinct(hiding.map(({ label }) => label).filter(Boolean))) : '';
}
