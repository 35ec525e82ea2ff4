import { sum } from '../../domain/lists.ts';
import { batchesOf } from '../batches.ts';
import { requireWithin } from '../limits.ts';
import type { Paper, Printout } from '../printout.ts';
import { createDocument, finishDocument } from './document.ts';
import { printLayout } from './layout-pages.ts';
import { Pages } from './pages.ts';
import { cutSheetOf } from './cut-sheet.ts';
import { printSummary } from './summary.ts';

/** A plan as a vector PDF: a summary, then a cut sheet for each batch of like slabs, in cutting order. */
export function renderCutSheets(printout: Printout, paper: Paper): Promise<Uint8Array> {
  const { name, date, runs, wording } = printout;
  requireWithin(
    'sheets',
    sum(runs, ({ layout }) => layout.placements.length),
  );
  const document = createDocument(paper, {
    title: wording.facts(wording.sheetsTitle, name),
    date,
    locale: wording.locale,
  });
  const pages = new Pages(document, printout);
  const batches = batchesOf(printout);
  printSummary(pages, printout, batches);
  for (const batch of batches) printLayout(pages, cutSheetOf(printout, batch));
  pages.addFooters();
  return finishDocument(document);
}
