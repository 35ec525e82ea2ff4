import { distinct, sum } from '../../domain/lists.ts';
import { piecesMade } from '../../domain/plan/plan-figures.ts';
import { possibleSaving } from '../../domain/plan/plan.ts';
import type { Printout } from '../printout.ts';
import { openPart, paragraph } from './blocks.ts';
import { gap, type Block, type Pages } from './pages.ts';
import { fetchTable, remnantsTable, sequenceTable, stacksTable, unplacedTable } from './summary-tables.ts';
import { printTables } from './tables.ts';

function figures(pages: Pages, { job, plan, costBasis, wording }: Printout): Block {
  const words = wording.summary;
  const { stockUsed, layouts, maxOpenStacks, cost } = plan.summary;
  const wanted = sum(job.pieces, (piece) => piece.quantity);
  const placed = wanted - sum(plan.unplaced, (entry) => entry.quantity);
  const stations = job.stations === Infinity ? wording.count(maxOpenStacks) : words.outOf(maxOpenStacks, job.stations);
  const tiles = [
    [words.stockUsed[job.kind], wording.count(stockUsed)],
    [words.layouts, wording.count(layouts)],
    [wording.columns.pieces, placed < wanted ? words.outOf(placed, wanted) : wording.count(placed)],
    [wording.columns.yield, wording.percent(plan.summary.yield)],
    [words.stations, stations],
    [words.cost[costBasis], costBasis === 'size' ? wording.extent(job.kind, cost) : wording.money(cost)],
  ];
  const width = pages.width / tiles.length;
  return {
    height: 48,
    draw(top) {
      tiles.forEach(([name, value], index) => {
        const x = pages.left + index * width;
        pages.pen.rect({ x, y: top, width, height: 48 }, { line: 0.8 });
        pages.pen.text(name, x + 7, top + 12, { size: 10, maxWidth: width - 12 });
        pages.pen.text(value, x + 7, top + 32, { size: 19, bold: true, maxWidth: width - 14 });
      });
    },
  };
}

function verdict({ plan, wording }: Printout): string[] {
  const words = wording.summary;
  if (plan.status === 'partial') {
    const incomplete = words.incomplete(sum(plan.unplaced, (entry) => entry.quantity));
    return plan.layouts.length > 0 ? [incomplete] : [incomplete, words.nothingToCut];
  }
  const saving = possibleSaving(plan);
  if (saving === null) return [];
  // Rounded up to the printed tenth of a percent, so that "at most" stays true.
  const atMost = wording.percent(Math.max(1, Math.ceil(1000 * saving - 1e-9)) / 1000);
  return [saving > 0 ? words.nearBest(atMost) : words.bestPossible];
}

function surplus({ job, plan, wording }: Printout): string[] {
  const made = piecesMade(plan.layouts);
  const extra = sum(job.pieces, ({ id, quantity }) => Math.max(0, (made.get(id) ?? 0) - quantity));
  return extra > 0 ? [wording.summary.surplus(extra)] : [];
}

function sawSettings({ job, runs, wording }: Printout): string {
  const { kerf, stages, exact, firstCut, maxPieces } = job.saw;
  // A remnant's sawn edges lose nothing, which is no setting of the saw.
  const trims = distinct(runs.map(({ stock }) => stock.trim).filter((trim) => trim > 0)).sort((a, b) => a - b);
  const settings = [wording.saw.kerf(wording.fine(kerf))];
  if (trims.length > 0) settings.push(wording.saw.trim(wording.fine(trims[0]), wording.fine(trims[trims.length - 1])));
  if (job.kind === 'slab') settings.push(wording.saw.stages(stages, exact), wording.saw.firstCut[firstCut]);
  if (maxPieces < Infinity) settings.push(wording.saw.maxPieces(maxPieces));
  return wording.saw.settings(settings);
}

/** The pages for the planner and the yard: what the plan amounts to, what to fetch, and in which order to work. */
export function printSummary(pages: Pages, printout: Printout): void {
  openPart(pages, printout, printout.wording.summary.title);
  pages.flow([
    gap(10),
    figures(pages, printout),
    gap(10),
    ...paragraph(pages, [...verdict(printout), ...surplus(printout)].join(' '), { size: 14, bold: true }),
    gap(3),
    ...paragraph(pages, sawSettings(printout), { size: 11 }),
  ]);
  // What is missing comes first: it must not hide behind a long sequence.
  printTables(pages, [
    unplacedTable(printout),
    fetchTable(pages, printout),
    sequenceTable(printout),
    stacksTable(pages, printout),
    remnantsTable(printout),
  ]);
}
