// Whether one rectangle has room on one slab or roll.
import { ROLL_WIDTH, usableBox } from '../job/job.ts';
import { endOf, type Box, type Size } from '../measures/geometry.ts';
import { wedgesOutside, type HalfPlane, type Wedge } from '../measures/outline.ts';
import { edgesOf, usualTrim } from './stock-edges.ts';
import type { MaterialHead, StockRow } from './yard.ts';

/** Where pieces may lie. */
export interface Space {
  whole: Size;
  /** Inside the trim. */
  usable: Box;
  defects: readonly Box[];
  /** What the outline leaves out of `usable`. */
  missing: readonly Wedge[];
}

export function spaceOn(material: Pick<MaterialHead, 'kind' | 'trim'>, row: StockRow, shopTrim: number): Space {
  const isSlab = material.kind === 'slab';
  const whole = { length: Number(row.length), width: isSlab ? Number(row.width) : ROLL_WIDTH };
  const { outline, trims } = edgesOf(material.kind, row);
  const usable = usableBox(material, { ...whole, trim: usualTrim(material, row, shopTrim), trims });
  const defects = isSlab ? row.defects : row.defects.map((defect) => ({ ...defect, y: 0, width: ROLL_WIDTH }));
  const missing = outline && usable.length > 0 && usable.width > 0 ? wedgesOutside(outline, usable) : [];
  return { whole, usable, defects, missing };
}

/** Far below a unit of length, and far above any error of rounding. */
const TOUCH = 1e-3;

/** Where a piece's corner is when the piece overlaps something convex: in all of these, whose normals are 1 long. */
const barredBy = (box: Box, slopes: HalfPlane[], { length, width }: Size): HalfPlane[] => [
  { a: 1, b: 0, c: box.x - length },
  { a: -1, b: 0, c: -endOf(box, 'x') },
  { a: 0, b: 1, c: box.y - width },
  { a: 0, b: -1, c: -endOf(box, 'y') },
  ...slopes.map(({ a, b, c }) => {
    const norm = Math.hypot(a, b);
    return { a: a / norm, b: b / norm, c: (c - Math.max(0, a * length) - Math.max(0, b * width)) / norm };
  }),
];

/** The stretch of a half-plane's edge that lies more than `depth` inside all of `planes`. It is empty unless from < to. */
function stretchIn(edge: HalfPlane, planes: HalfPlane[], depth: number): [from: number, to: number] {
  let [from, to] = [-Infinity, Infinity];
  for (const { a, b, c } of planes) {
    const [rate, lack] = [b * edge.a - a * edge.b, c + depth - (a * edge.a + b * edge.b) * edge.c];
    if (rate > 0) from = Math.max(from, lack / rate);
    else if (rate < 0) to = Math.min(to, lack / rate);
    else if (lack >= 0) return [Infinity, -Infinity];
  }
  return [from, to];
}

/** A piece that has room can slide left until it meets the trim, a defect or the outline, so only those edges are tried. */
export function hasRoom({ usable, defects, missing }: Space, piece: Size): boolean {
  const play = { ...usable, length: usable.length - piece.length, width: usable.width - piece.width };
  if (play.length < 0 || play.width < 0) return false;
  const frame = barredBy(play, [], { length: 0, width: 0 });
  const barred = [
    ...defects.map((box) => barredBy(box, [], piece)),
    ...missing.map(({ box, slopes }) => barredBy(box, slopes, piece)),
  ];
  return [frame[0], ...barred.flat().filter(({ a }) => a < 0)].some((edge) => {
    const [first, last] = stretchIn(edge, frame, -TOUCH);
    if (first >= last) return false;
    const covered = barred.map((planes) => stretchIn(edge, planes, 2 * TOUCH)).filter(([from, to]) => from < to);
    let at = first;
    for (const [from, to] of covered.sort((a, b) => a[0] - b[0])) if (from < at) at = Math.max(at, to);
    return at <= last;
  });
}
