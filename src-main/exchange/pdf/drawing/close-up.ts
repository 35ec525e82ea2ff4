import type { Rect } from '../../../domain/drawing/rect.ts';
import { wholeOf } from '../../../domain/drawing/scene.ts';
import { AXES, across, endOf, SIDE, slice, type Box } from '../../../domain/measures/geometry.ts';
import type { Cut } from '../../../domain/plan/plan.ts';
import type { CutSheet } from '../cut-sheet.ts';
import type { Instruction } from '../instructions.ts';
import { SURROUND } from './frame.ts';

/** The whole slab, small, beside an enlarged part of it. */
export interface CloseUp {
  view: Box;
  overviewArea: Rect;
  viewArea: Rect;
}

const OVERVIEW_SHARE = 0.27;
/** In points: a piece that is shorter than this both ways disappears under the numbers of its cuts. */
const TINY = 24;
const LEAST_TINY_PIECES = 2;
const LEAST_GAIN = 1.5;
const MARGIN = 0.08;

const scaleToFit = (view: Box, area: Rect): number =>
  Math.min((area.width - SURROUND) / view.length, (area.height - SURROUND) / view.width);

function enclose(a: Box, b: Box): Box {
  return AXES.reduce(
    (box, axis) => slice(box, axis, Math.min(a[axis], b[axis]), Math.max(endOf(a, axis), endOf(b, axis))),
    a,
  );
}

/** Grows a box until it holds some of a cut. */
function reach(box: Box, { axis, at, from, to }: Cut): Box {
  const other = across(axis);
  const nearest = Math.max(from, Math.min(to, box[other]));
  return enclose(box, slice(slice(box, axis, at, at), other, nearest, nearest));
}

/** Widens a box to fill an area at the given scale, without leaving the stock. */
function fill(box: Box, area: Rect, scale: number, stock: Box): Box {
  return AXES.reduce((view, axis) => {
    const side = Math.min(stock[SIDE[axis]], ((axis === 'x' ? area.width : area.height) - SURROUND) / scale);
    const end = Math.min(endOf(stock, axis), Math.max(side, view[axis] + (view[SIDE[axis]] + side) / 2));
    return slice(view, axis, end - side, end);
  }, box);
}

/** The part of a slab to enlarge when a page's cuts free tiny pieces, if enlarging it helps. */
export function closeUpOf(cutSheet: CutSheet, cuts: Instruction[], area: Rect): CloseUp | null {
  const stock = wholeOf(cutSheet.stock);
  const plain = scaleToFit(stock, area);
  const freed = cuts.flatMap((cut) => cut.pieces.map((piece) => piece.box));
  const tiny = freed.filter((box) => plain * Math.max(box.length, box.width) < TINY);
  if (cutSheet.kind === 'roll' || tiny.length < LEAST_TINY_PIECES) return null;

  const split = OVERVIEW_SHARE * area.width;
  const viewArea = { ...area, x: area.x + split, width: area.width - split };
  const focus = cuts
    .flatMap(({ numbered }) => numbered)
    .reduce((box, { cut }) => reach(box, cut), freed.reduce(enclose));
  const scale = scaleToFit(focus, viewArea) / (1 + 2 * MARGIN);
  if (scale < LEAST_GAIN * plain) return null;
  return { view: fill(focus, viewArea, scale, stock), overviewArea: { ...area, width: split }, viewArea };
}
