import { sum } from '../../domain/lists.ts';
import { batchesOf } from '../batches.ts';
import { requireWithin } from '../limits.ts';
import type { Paper, Printout } from '../printout.ts';
import { printLayout } from './layout-pages.ts';
import { renderPages } from './pages.ts';
import { cutSheetOf } from './cut-sheet.ts';
import { printSummary } from './summary.ts';

/** A plan as a vector PDF: a summary, then a cut sheet for each batch of like slabs, in cutting order. */
export function renderCutSheets(printout: Printout, paper: Paper): Promise<Uint8Array> {
  const pieces = sum(printout.runs, ({ layout }) => layout.placements.length);
  requireWithin('sheets', pieces);
  return renderPages(printout, paper, printout.wording.sheetsTitle, (pages) => {
    const batches = batchesOf(printout);
    printSummary(pages, printout, batches);
    for (const batch of batches) printLayout(pages, cutSheetOf(printout, batch));
  });
}
