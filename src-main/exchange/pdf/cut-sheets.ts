import { sum } from '../../domain/lists.ts';
import { requireWithin } from '../limits.ts';
import type { Paper, Printout } from '../printout.ts';
import { createDocument, finishDocument } from './document.ts';
import { printLayout } from './layout-pages.ts';
import { Pages } from './pages.ts';
import { describeLayout } from './sheet.ts';
import { printSummary } from './summary.ts';

/** A plan as a vector PDF: a summary, then each layout in cutting order. */
export function renderCutSheets(printout: Printout, paper: Paper): Promise<Uint8Array> {
  const { name, date, runs, stays, wording } = printout;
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
  printSummary(pages, printout);
  runs.forEach((run, index) => printLayout(pages, describeLayout(printout, run), index, runs.length, stays));
  pages.addFooters();
  return finishDocument(document);
}
