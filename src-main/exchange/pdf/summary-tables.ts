import { formatSize, pieceOf, stockOf, type Job } from '../../domain/job.ts';
import { groupBy, sum } from '../../domain/lists.ts';
import { layoutYield } from '../../domain/plan-figures.ts';
import type { Plan } from '../../domain/plan.ts';
import type { StackStay } from '../../domain/stack-timeline.ts';
import { wording } from '../wording.ts';
import { printTable, type Cell, type Column } from './blocks.ts';
import { drawStationMark, drawTickBox } from './marks.ts';
import type { Pages } from './pages.ts';
import { centreOf, GREY } from './pen.ts';

const { columns: titles, summary: words } = wording;

const SIZE: Column = { title: titles.size, share: 22 };
const MATERIAL: Column = { title: titles.material, share: 24 };
const QUANTITY: Column = { title: titles.quantity, share: 14, align: 'right', bold: true };

/** Leaves the material column out of a job that names none. */
function printStockTable(pages: Pages, job: Job, title: string, columns: Column[], rows: Cell[][]): void {
  const named = job.stock.some((stock) => stock.material) || job.pieces.some((piece) => piece.material);
  const shown = (_: unknown, index: number): boolean => named || columns[index] !== MATERIAL;
  const cells = rows.map((row) => row.filter(shown));
  printTable(pages, title, columns.filter(shown), cells);
}

export function printUnplaced(pages: Pages, job: Job, plan: Plan): void {
  const rows = plan.unplaced
    .filter((entry) => entry.quantity > 0)
    .map(({ piece: id, quantity, reason }) => {
      const piece = pieceOf(job, id);
      return [piece.label, piece.material, formatSize(job.kind, piece), wording.count(quantity), reason];
    });
  const piece = { title: titles.piece, share: 26, bold: true };
  const columns = [piece, MATERIAL, SIZE, QUANTITY, { title: titles.reason, share: 44 }];
  printStockTable(pages, job, words.unplaced, columns, rows);
}

export function printFetchList(pages: Pages, job: Job, plan: Plan): void {
  const tick: Cell = (cell) => drawTickBox(pages.pen, cell.x, centreOf(cell).y);
  const rows = [...groupBy(plan.layouts, (layout) => layout.stock)].map(([id, layouts]) => {
    const stock = stockOf(job, id);
    const quantity = sum(layouts, (layout) => layout.repeat);
    return [tick, stock.label, stock.material, formatSize(job.kind, stock), wording.count(quantity)];
  });
  const stock = { title: wording.stock[job.kind], share: 35, bold: true };
  printStockTable(pages, job, words.fetch, [{ title: '', share: 5 }, stock, MATERIAL, SIZE, QUANTITY], rows);
}

export function printSequence(pages: Pages, job: Job, plan: Plan): void {
  const rows = plan.layouts.map((layout, index) => {
    const stock = stockOf(job, layout.stock);
    return [
      wording.count(index + 1),
      stock.label,
      stock.material,
      formatSize(job.kind, stock),
      wording.count(layout.repeat),
      wording.count(layout.placements.length),
      wording.percent(layoutYield(job, layout)),
    ];
  });
  const columns: Column[] = [
    { title: titles.layout, share: 9, bold: true },
    { title: wording.stock[job.kind], share: 28 },
    MATERIAL,
    SIZE,
    { ...QUANTITY, title: titles.times },
    { title: titles.pieces, share: 10, align: 'right' },
    { title: titles.yield, share: 12, align: 'right' },
  ];
  printStockTable(pages, job, words.sequence, columns, rows);
}

export function printStacks(pages: Pages, plan: Plan, stays: StackStay[]): void {
  const { pen } = pages;
  const span =
    ({ opens, closes, colour }: StackStay): Cell =>
    (cell) => {
      const [step, { y }] = [cell.width / plan.layouts.length, centreOf(cell)];
      pen.line({ x: cell.x, y }, { x: cell.x + cell.width, y }, 0.5, GREY);
      const bar = { x: cell.x + opens * step, y: y - 4, width: (closes - opens + 1) * step, height: 8 };
      pen.rect(bar, { fill: colour, line: 0.8 });
    };
  const rows = stays.map((stay): Cell[] => [
    (cell) => drawStationMark(pen, stay, cell.x, centreOf(cell).y),
    stay.label,
    wording.layout.name(stay.opens + 1),
    wording.layout.name(stay.closes + 1),
    span(stay),
  ]);
  const columns = [
    { title: titles.station, share: 11 },
    { title: titles.stack, share: 35, bold: true },
    { title: titles.setUp, share: 15 },
    { title: titles.carryAway, share: 16 },
    { title: titles.span, share: 23 },
  ];
  printTable(pages, words.stacks, columns, rows);
}

export function printRemnants(pages: Pages, job: Job, plan: Plan): void {
  const rows = plan.layouts.flatMap(({ stock: id, remnants, repeat }, index) => {
    const { label, material } = stockOf(job, id);
    return [...groupBy(remnants, (remnant) => formatSize(job.kind, remnant))].map(([size, alike]) => [
      size,
      material,
      `${wording.layout.name(index + 1)} · ${label}`,
      wording.count(alike.length * repeat),
    ]);
  });
  const columns = [{ ...SIZE, bold: true }, MATERIAL, { title: titles.from, share: 40 }, QUANTITY];
  printStockTable(pages, job, words.remnants, columns, rows);
}
