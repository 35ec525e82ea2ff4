import { centreOf } from '../../domain/drawing/rect.ts';
import type { Stock } from '../../domain/job/job.ts';
import { groupBy, sum } from '../../domain/lists.ts';
import type { Size } from '../../domain/measures/geometry.ts';
import type { Unit } from '../../domain/measures/units.ts';
import type { Printout, Run } from '../printout.ts';
import { drawTickBox } from './marks.ts';
import type { Column } from './tables.ts';

const SIZE_SHARE: Record<Unit, number> = { mm: 22, cm: 24, m: 24, in: 40 };

/** One stock, with the runs that are cut from it. */
export type StockToFetch = Stock & { runs: Run[] };

export const slabsOf = (runs: Run[]): number => sum(runs, ({ layout }) => layout.repeat);

export const stockToFetch = (all: Run[]): StockToFetch[] =>
  [...groupBy(all, (run) => run.stock)].map(([stock, runs]) => ({ ...stock, runs, quantity: slabsOf(runs) }));

interface CommonColumns {
  tick: Column<unknown>;
  size: Column<Size>;
  material: Column<{ material: string }>;
  thickness: Column<Stock>;
  lot: Column<Stock>;
  quantity: Column<{ quantity: number }>;
}

/** The columns that several tables have. */
export function commonColumns({ job, wording }: Printout): CommonColumns {
  const { columns: titles, notation } = wording;
  return {
    tick: { title: '', share: 6, cell: () => (pen, cell) => drawTickBox(pen, cell.x, centreOf(cell).y) },
    size: {
      title: titles.size,
      share: SIZE_SHARE[notation.unit],
      unbroken: true,
      cell: (row) => wording.size(job.kind, row),
    },
    material: { title: titles.material, share: 26, optional: true, cell: (row) => row.material },
    thickness: { title: titles.thickness, share: 15, optional: true, unbroken: true, cell: wording.thickness },
    lot: { title: titles.lot, share: 15, optional: true, cell: (row) => row.lot.trim() },
    quantity: {
      title: titles.quantity,
      share: 14,
      align: 'right',
      bold: true,
      cell: (row) => wording.count(row.quantity),
    },
  };
}
