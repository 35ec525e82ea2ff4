import { wording } from '../wording.ts';
import type { Cell, Column } from './blocks.ts';
import { drawTickBox } from './marks.ts';
import type { Pages } from './pages.ts';
import { centreOf } from './pen.ts';

const titles = wording.columns;

export const TICK: Column = { title: '', share: 6 };
export const SIZE: Column = { title: titles.size, share: 22 };
export const MATERIAL: Column = { title: titles.material, share: 26, optional: true };
export const LOT: Column = { title: titles.lot, share: 15, optional: true };
export const QUANTITY: Column = { title: titles.quantity, share: 14, align: 'right', bold: true };

export const tickCell =
  ({ pen }: Pages): Cell =>
  (cell) =>
    drawTickBox(pen, cell.x, centreOf(cell).y);
