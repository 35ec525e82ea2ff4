import { assertPlan } from '../../domain/check-plan.ts';
import type { Job } from '../../domain/job.ts';
import type { Layout, Plan } from '../../domain/plan.ts';
import { stackTimeline } from '../../domain/stack-timeline.ts';
import { wording } from '../wording.ts';
import { createDocument, finishDocument, type Paper } from './document.ts';
import { printLayout } from './layout-pages.ts';
import { Pages } from './pages.ts';
import { describeLayout } from './sheet.ts';
import { printSummary } from './summary.ts';

export interface CutSheetOptions {
  paper: Paper;
  /** The date to print. Today, if left out. */
  date?: Date;
  /** The order of the layouts that gave the stacks their colours, if it is not the plan's. */
  colouredAs?: readonly Layout[];
}

/** A plan as a vector PDF: a summary, then each layout in cutting order. Rejects a plan that fails its check. */
export async function renderCutSheets(job: Job, plan: Plan, options: CutSheetOptions): Promise<Uint8Array> {
  assertPlan(job, plan);
  const { paper, date = new Date(), colouredAs } = options;
  const name = job.name.trim() || wording.title;
  const timeline = stackTimeline(job, plan.layouts, colouredAs);
  const stays = [...timeline.values()];

  const document = createDocument(paper, name, date);
  const pages = new Pages(document);
  printSummary(pages, job, plan, stays, date);
  plan.layouts.forEach((layout, index) => {
    printLayout(pages, describeLayout(job, layout, timeline), index, plan.layouts.length, stays);
  });
  pages.addFooters(name, `${wording.date(date)} · ${wording.units}`);
  return finishDocument(document);
}
