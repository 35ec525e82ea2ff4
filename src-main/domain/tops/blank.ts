import { turningBy, zoneAt } from '../job/cutouts.ts';
import type { Cutout, Installed, Piece, WorkedSide } from '../job/job.ts';
import { greatest } from '../lists.ts';
import type { Box, Point } from '../measures/geometry.ts';
import { EDGES, type Edge } from '../records/edges.ts';
import { allowanceFor, axisAcross, faceOf, outwards, type Face } from './plan-view.ts';
import type { Finish, TopRules } from './top.ts';

export interface WorkedFace extends Face {
  finish: Finish | { kind: 'seam' };
}

/** A part where it is installed, before it is turned into a piece's own frame. */
export interface Blank {
  finished: Box;
  /** With the allowances. */
  cut: Box;
  faces: WorkedFace[];
  cutouts: Cutout[];
  /** Clockwise quarter turns that take the piece to where it is installed. */
  quarters: number;
}

/** All that a job's piece says of its shape. */
export type PieceShape = Pick<Piece, 'length' | 'width' | 'finished' | 'cutouts' | 'sides'>;

/** What is left on along a line. The blade runs straight, so a stretch gets the most that any in line with it needs. */
export const allowanceAt = (
  faces: WorkedFace[],
  { facing, at }: Pick<Face, 'facing' | 'at'>,
  rules: TopRules,
): number =>
  greatest(faces, ({ finish, ...own }) =>
    own.facing === facing && own.at === at && finish.kind !== 'seam' ? allowanceFor(finish, rules) : 0,
  );

export function grown(box: Box, marginOn: (edge: Edge) => number): Box {
  const [top, right, bottom, left] = EDGES.map(marginOn);
  return { x: box.x - left, y: box.y - top, length: box.length + left + right, width: box.width + top + bottom };
}

export const withAllowances = (box: Box, faces: WorkedFace[], rules: TopRules): Box =>
  grown(box, (edge) => allowanceAt(faces, faceOf(box, edge), rules));

/** Where something in the top's plan lies on a blank's unturned piece. */
export function inPiece<Zone extends Box>({ cut, quarters }: Blank, zone: Zone): Zone {
  return zoneAt({ ...zone, x: zone.x - cut.x, y: zone.y - cut.y }, cut, { x: 0, y: 0, ...turningBy(4 - quarters) });
}

export const edgeInPiece = ({ quarters }: Blank, facing: Edge): Edge =>
  EDGES[(EDGES.indexOf(facing) + 4 - quarters) % 4];

/** On the sawn edge, and running so that the stone lies to its left. */
function sideOf(blank: Blank, face: WorkedFace, rules: TopRules): WorkedSide[] {
  const { facing, finish } = face;
  if (finish.kind === 'raw') return [];
  const axis = axisAcross(facing);
  const limit = faceOf(blank.cut, facing).at * outwards(facing);
  const at = outwards(facing) * Math.min(limit, outwards(facing) * face.at + allowanceAt(blank.faces, face, rules));
  const [from, to] = (facing === 'bottom' || facing === 'left' ? [face.from, face.to] : [face.to, face.from]).map(
    (along): Point => {
      const { x, y } = inPiece(blank, {
        x: axis === 'x' ? at : along,
        y: axis === 'x' ? along : at,
        length: 0,
        width: 0,
      });
      return { x, y };
    },
  );
  return [{ from, to, work: finish.kind, ...(finish.kind === 'profile' && { name: finish.name }) }];
}

export function shapeOfBlank(blank: Blank, rules: TopRules): PieceShape {
  const { length, width } = inPiece(blank, blank.cut);
  const ground = blank.faces.filter(
    ({ finish, facing, at }) =>
      finish.kind !== 'raw' && finish.kind !== 'seam' && at === faceOf(blank.finished, facing).at,
  );
  const edges = EDGES.filter((edge) => ground.some(({ facing }) => edgeInPiece(blank, facing) === edge));
  return {
    ...{ length, width },
    finished: edges.length > 0 ? { ...inPiece(blank, blank.finished), edges } : null,
    sides: blank.faces.flatMap((face) => sideOf(blank, face, rules)),
    ...(blank.cutouts.length > 0 && { cutouts: blank.cutouts.map((cutout) => inPiece(blank, cutout)) }),
  };
}

export const placeOfBlank = ({ finished: { x, y }, quarters }: Blank): Omit<Installed, 'top'> => ({
  x,
  y,
  ...turningBy(quarters),
});
