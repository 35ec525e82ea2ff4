import { pieceOf, stockOf, type Job } from '../../domain/job.ts';
import { groupBy, sum } from '../../domain/lists.ts';
import { layoutYield } from '../../domain/plan-figures.ts';
import type { Plan } from '../../domain/plan.ts';
import type { StackStay } from '../../domain/stack-timeline.ts';
import type { Printout } from '../printout.ts';
import { wording } from '../wording.ts';
import { printTable, type Cell, type Column } from './blocks.ts';
import { LOT, MATERIAL, QUANTITY, SIZE, TICK, tickCell } from './columns.ts';
import { drawStationMark } from './marks.ts';
import type { Pages } from './pages.ts';
import { centreOf, GREY } from './pen.ts';

const { columns: titles, summary: words } = wording;

export function printUnplaced(pages: Pages, job: Job, plan: Plan): void {
  const rows = plan.unplaced
    .filter((entry) => entry.quantity > 0)
    .map(({ piece: id, quantity, reason }) => {
      const piece = pieceOf(job, id);
      return [piece.label, piece.material, wording.size(job.kind, piece), wording.count(quantity), reason];
    });
  const piece = { title: titles.piece, share: 26, bold: true };
  const columns = [piece, MATERIAL, SIZE, QUANTITY, { title: titles.reason, share: 44 }];
  printTable(pages, words.unplaced, columns, rows);
}

export function printFetchList(pages: Pages, { job, runs }: Printout): void {
  const rows = [...groupBy(runs, (run) => run.stock)].map(([stock, own]) => [
    tickCell(pages),
    wording.stockCode(job.kind, stock),
    stock.material,
    stock.lot.trim(),
    stock.buy ? wording.toBuy : stock.location,
    wording.size(job.kind, stock),
    wording.count(sum(own, ({ layout }) => layout.repeat)),
  ]);
  const stock = { title: wording.stock[job.kind], share: 28, bold: true };
  const location = { title: titles.location, share: 20, optional: true };
  printTable(pages, words.fetch, [TICK, stock, MATERIAL, LOT, location, SIZE, QUANTITY], rows);
}

export function printSequence(pages: Pages, job: Job, plan: Plan): void {
  const rows = plan.layouts.map((layout, index) => {
    const stock = stockOf(job, layout.stock);
    return [
      wording.count(index + 1),
      wording.stockCode(job.kind, stock),
      stock.material,
      wording.size(job.kind, stock),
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
  printTable(pages, words.sequence, columns, rows);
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

export function printRemnants(pages: Pages, printout: Printout): void {
  const { job, runs } = printout;
  const rows = runs.flatMap((run) => {
    const { number, stock, layout } = run;
    const all = layout.remnants.map((box, index) => [
      printout.codes('remnant', run, index),
      wording.size(job.kind, box),
    ]);
    return [...groupBy(all, String).values()].map((alike) => [
      ...alike[0],
      stock.material,
      wording.facts(wording.layout.name(number), wording.stockCode(job.kind, stock)),
      wording.count(alike.length * layout.repeat),
    ]);
  });
  const code = { title: titles.code, share: 28, bold: true, optional: true };
  const columns = [code, { ...SIZE, bold: true }, MATERIAL, { title: titles.from, share: 36 }, QUANTITY];
  printTable(pages, words.remnants, columns, rows);
}
