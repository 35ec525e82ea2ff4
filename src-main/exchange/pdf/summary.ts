import { wantedPieces } from '../../domain/job/choices.ts';
import { trimsOf } from '../../domain/job/job.ts';
import { distinct, sum } from '../../domain/lists.ts';
import { piecesMade } from '../../domain/plan/tally.ts';
import { misfitsFirst, stockTaken } from '../../domain/plan/purchases.ts';
import { countStock } from '../../text/stock-count.ts';
import type { Batch } from '../batches.ts';
import type { Printout } from '../printout.ts';
import { openPart, paragraph } from './blocks.ts';
import { gap, type Block, type Pages } from './pages.ts';
import { fetchTable, ordersTable, remnantsTable, sequenceTable, stacksTable, unplacedTable } from './summary-tables.ts';
import { isWaiting, waitingTable } from './summary-tables.ts';
import { bundlesTable, choicesTable, veinBreaksTable } from './summary-tops.ts';
import { printTables } from './tables.ts';

/** In tiles' widths: "17 slabs + 2 remnants" takes more room than a number. */
const STOCK_TILE = 2.3;

function figures(pages: Pages, { job, plan, wording }: Printout): Block {
  const words = wording.summary;
  const { layouts, maxOpenStacks } = plan.summary;
  const wanted = sum(wantedPieces(job, piecesMade(plan.layouts)), (piece) => piece.quantity);
  const placed = wanted - sum(plan.unplaced, (entry) => entry.quantity);
  const stations = job.stations === Infinity ? wording.count(maxOpenStacks) : words.outOf(maxOpenStacks, job.stations);
  const tiles = [
    [words.stockUsed, countStock(wording.language, job.kind, stockTaken(job, plan.layouts))],
    [words.layouts, wording.count(layouts)],
    [wording.columns.pieces, placed < wanted ? words.outOf(placed, wanted) : wording.count(placed)],
    [wording.columns.yield, wording.percent(plan.summary.yield)],
    [words.stations, stations],
  ];
  const unit = pages.width / (STOCK_TILE + tiles.length - 1);
  return {
    height: 48,
    draw(top) {
      let x = pages.left;
      tiles.forEach(([name, value], index) => {
        const width = index === 0 ? STOCK_TILE * unit : unit;
        pages.pen.rect({ x, y: top, width, height: 48 }, { line: 0.8 });
        pages.pen.text(name, x + 7, top + 12, { size: 10, maxWidth: width - 12 });
        pages.pen.text(value, x + 7, top + 32, { size: 19, bold: true, maxWidth: width - 14 });
        x += width;
      });
    },
  };
}

function incomplete({ plan, wording: { summary: words } }: Printout): string[] {
  if (plan.status !== 'partial') return [];
  const missing = words.incomplete(sum(plan.unplaced, (entry) => entry.quantity));
  return plan.layouts.length > 0 ? [missing] : [missing, words.nothingToCut];
}

function surplus({ job, plan, wording }: Printout): string[] {
  const made = piecesMade(plan.layouts);
  const extra = sum(job.pieces, ({ id, quantity, lengths }) =>
    lengths ? 0 : Math.max(0, (made.get(id) ?? 0) - quantity),
  );
  return extra > 0 ? [wording.summary.surplus(extra)] : [];
}

function sawSettings({ job, runs, wording }: Printout): string {
  const { kerf, stages, exact, firstCut, maxPieces } = job.saw;
  // A remnant's sawn edges lose nothing, which is no setting of the saw.
  const trims = distinct(runs.flatMap(({ stock }) => Object.values(trimsOf(stock))))
    .filter((trim) => trim > 0)
    .sort((a, b) => a - b);
  const settings = [wording.saw.kerf(wording.fine(kerf))];
  if (trims.length > 0) settings.push(wording.saw.trim(wording.fine(trims[0]), wording.fine(trims[trims.length - 1])));
  if (job.kind === 'slab') settings.push(wording.saw.stages(stages, exact), wording.saw.firstCut[firstCut]);
  if (maxPieces < Infinity) settings.push(wording.saw.maxPieces(maxPieces));
  return wording.saw.settings(settings);
}

/** The pages for the planner and the yard: what the plan amounts to, what to fetch, and in which order to work. */
export function printSummary(pages: Pages, printout: Printout, batches: Batch[]): void {
  const { plan, wording } = printout;
  const cautions = [...incomplete(printout), ...surplus(printout)].join(' ');
  openPart(pages, printout, wording.summary.title);
  pages.flow([
    gap(10),
    figures(pages, printout),
    gap(10),
    ...(cautions ? [...paragraph(pages, cautions, { size: 14, bold: true }), gap(3)] : []),
    ...paragraph(pages, sawSettings(printout), { size: 11 }),
  ]);
  // What is missing comes first: it must not hide behind a long sequence.
  printTables(pages, [
    unplacedTable(printout, wording.summary.unplaced, misfitsFirst(plan.unplaced.filter((entry) => !isWaiting(entry)))),
    waitingTable(printout),
    ordersTable(printout),
    choicesTable(printout),
    veinBreaksTable(printout),
    bundlesTable(printout),
    fetchTable(printout),
    sequenceTable(printout, batches),
    stacksTable(printout),
    remnantsTable(printout, batches),
  ]);
}
