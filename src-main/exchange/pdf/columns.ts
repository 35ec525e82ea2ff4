import { centreOf } from '../../domain/drawing/rect.ts';
import type { Unit } from '../../domain/measures/units.ts';
import type { Wording } from '../../text/paper.ts';
import { drawTickBox } from './marks.ts';
import type { Pages } from './pages.ts';
import type { Cell, Column } from './tables.ts';

const SIZE_SHARE: Record<Unit, number> = { mm: 22, cm: 24, m: 24, in: 40 };

/** The columns that several tables have. */
export const commonColumns = ({
  columns: titles,
  notation,
}: Wording): Record<'tick' | 'size' | 'material' | 'thickness' | 'lot' | 'quantity', Column> => ({
  tick: { title: '', share: 6 },
  size: { title: titles.size, share: SIZE_SHARE[notation.unit], unbroken: true },
  material: { title: titles.material, share: 26, optional: true },
  thickness: { title: titles.thickness, share: 15, optional: true, unbroken: true },
  lot: { title: titles.lot, share: 15, optional: true },
  quantity: { title: titles.quantity, share: 14, align: 'right', bold: true },
});

export const tickCell =
  ({ pen }: Pages): Cell =>
  (cell) =>
    drawTickBox(pen, cell.x, centreOf(cell).y);
