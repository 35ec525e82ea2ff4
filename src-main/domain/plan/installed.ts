// A top put together from its parts, each showing the stone that it is cut from.
import { wantedPieces } from '../job/choices.ts';
import { quartersOf, pointAt, zoneAt, type Turning } from '../job/cutouts.ts';
import { stockOf, type Cutout, type Installed, type Job, type Piece, type Stock } from '../job/job.ts';
import { groupBy } from '../lists.ts';
import { boundsOf, clipped, nearestIn, endOf, overlaps, type Box, type Point } from '../measures/geometry.ts';
import { fromMm } from '../measures/length.ts';
import { grown } from '../tops/blank.ts';
import { emptySpaces } from './lay-out.ts';
import { finishedBox } from './placed-sets.ts';
import type { Layout, Placement } from './plan.ts';
import { piecesMade } from './tally.ts';

/** Stretches this near are in line. An allowance can set one off from the next. */
const IN_LINE = fromMm(20);

/** As a canvas takes it: x' = ax + cy + e, and y' = bx + dy + f. */
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export interface InstalledPart {
  piece: Piece;
  /** Its finished rectangle. */
  box: Box;
  /** Sinks and the like. */
  holes: Cutout[];
  /** As they are sawn, which is smaller by their edges' allowance. */
  notches: Box[];
  /** Its largest stretch of unbroken stone, where a mark can stand. */
  mark: Box;
  /** Null if the plan does not cut it. `matrix` takes a point of the stock to the top. `layout` counts from 0. */
  source: { layout: number; stock: Stock; matrix: Matrix } | null;
}

export interface InstalledTop {
  id: string;
  label: string;
  box: Box;
  parts: InstalledPart[];
  /** Boxes with no thickness. One that goes on through a splash or an apron is one seam. */
  seams: Box[];
}

/** Where the piece would lie with its allowances on, so that its finished rectangle is where it is installed. */
function lyingAt(piece: Piece, { x, y, rotated, halfTurn }: Installed): Point & Turning {
  const inside = zoneAt(finishedBox(piece, 0, 0), piece, { x: 0, y: 0, rotated, halfTurn });
  return { x: x - inside.x, y: y - inside.y, rotated, halfTurn };
}

/** A turn and a shift, and so never a mirror image. */
function matrixOf(piece: Piece, onSlab: Placement, inTop: Point & Turning): Matrix {
  const quarters = (4 + quartersOf(inTop) - quartersOf(onSlab)) % 4;
  const [cos, sin] = [[1, 0, -1, 0][quarters], [0, 1, 0, -1][quarters]];
  const [from, to] = [onSlab, inTop].map((at) => pointAt({ x: 0, y: 0 }, piece, at));
  return [cos, sin, 0 - sin, cos, to.x - cos * from.x + sin * from.y, to.y - sin * from.x - cos * from.y];
}

const isNotch = (piece: Piece, cutout: Cutout): boolean =>
  cutout.reuse ||
  (cutout.label === '' &&
    (cutout.x === 0 || cutout.y === 0 || endOf(cutout, 'x') === piece.length || endOf(cutout, 'y') === piece.width));

function installedPart(
  piece: Piece,
  installed: Installed,
  source?: { layout: number; stock: Stock; at: Placement },
): InstalledPart {
  const at = lyingAt(piece, installed);
  const [box, cutouts] = [zoneAt(finishedBox(piece, 0, 0), piece, at), piece.cutouts ?? []];
  const inTop = cutouts.map((own) => zoneAt(own, piece, at));
  return {
    ...{ piece, box },
    holes: inTop.filter((_, index) => !isNotch(piece, cutouts[index])),
    notches: inTop.filter((_, index) => isNotch(piece, cutouts[index])).map((own) => clipped(box, own)),
    mark: emptySpaces(box, inTop, 0, { length: 1, width: 1 }).at(0) ?? box,
    source: source ? { layout: source.layout, stock: source.stock, matrix: matrixOf(piece, source.at, at) } : null,
  };
}

function seamsOf({ piece, box }: InstalledPart): Box[] {
  const at = piece.installed && lyingAt(piece, piece.installed);
  return (piece.sides ?? []).flatMap(({ work, from, to }) =>
    at && work === 'seam'
      ? boundsOf([from, to].map((end) => ({ ...nearestIn(box, pointAt(end, piece, at)), length: 0, width: 0 })))
      : [],
  );
}

/** Joins the stretches that meet in line, as the two sides of a seam do. */
function joinedUp(stretches: Box[]): Box[] {
  let seams: Box[] = [];
  for (const stretch of stretches) {
    const meets = (own: Box): boolean =>
      own.length > own.width === stretch.length > stretch.width &&
      overlaps(
        grown(own, () => IN_LINE),
        stretch,
      );
    seams = [...seams.filter((own) => !meets(own)), boundsOf([stretch, ...seams.filter(meets)])];
  }
  return seams.sort((a, b) => a.x - b.x || a.y - b.y);
}

export const middleOf = ({ x, y, length, width }: Box): Point => ({ x: x + length / 2, y: y + width / 2 });

/** A seam with the stone on either side of it. */
export function closeUpOf(seam: Box): Box {
  const [side, { x, y }] = [Math.max(seam.length, seam.width), middleOf(seam)];
  return { x: x - side / 2, y: y - side / 2, length: side, width: side };
}

/** The tops of which the layouts cut any part. Splashes, aprons and legs lie folded flat beside their sides. */
export function installedTops(job: Job, layouts: readonly Layout[]): InstalledTop[] {
  const sources = new Map(
    layouts.flatMap(({ stock, placements }, layout) =>
      placements.map((at) => [at.piece, { layout, stock: stockOf(job, stock), at }]),
    ),
  );
  const byTop = groupBy(wantedPieces(job, piecesMade(layouts)), ({ installed }) => installed?.top);
  return job.tops.flatMap(({ id, label }) => {
    const parts = (byTop.get(id) ?? []).flatMap((piece) =>
      piece.installed ? installedPart(piece, piece.installed, sources.get(piece.id)) : [],
    );
    if (!parts.some(({ source }) => source)) return [];
    return { id, label, parts, box: boundsOf(parts.map(({ box }) => box)), seams: joinedUp(parts.flatMap(seamsOf)) };
  });
}
