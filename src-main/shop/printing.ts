import { parseJob } from '../domain/job-file.ts';
import { inBestOrder } from '../domain/layout-order.ts';
import { parsePlan } from '../domain/plan-file.ts';
import type { Store } from '../store/store.ts';
import type { Input, OutFile } from './api.ts';
import { found } from './failure.ts';
import { whyNotCuttable } from './plans.ts';

/** Letters, digits and dashes only, which every file system takes. */
function fileNameOf(id: number, name: string): string {
  const words = name.slice(0, 60).match(/[\p{L}\p{N}]+/gu) ?? [];
  return `${['plan', id, ...words].join('-').toLowerCase()}.pdf`;
}

export function labelStock(_store: Store, _input: Input<'stock.labels'>): Promise<OutFile> {
  throw new Error('Not built yet');
}

export async function planFile(store: Store, { id }: Input<'plans.file'>): Promise<OutFile> {
  const saved = found('plan', store.plans.get(id));
  const refusal = whyNotCuttable(saved);
  if (refusal) throw refusal;
  const { paper } = store.settings.get();
  const [job, plan] = [parseJob(saved.job), parsePlan(saved.plan)];
  const colouredAs = inBestOrder(plan.layouts, saved.layoutOrder);
  // Loaded on first use: the PDF library is slow to load.
  const { renderCutSheets } = await import('./printouts.ts');
  const bytes = await renderCutSheets(job, plan, { paper, date: new Date(saved.createdAt), colouredAs });
  return { fileName: fileNameOf(id, saved.name), base64: Buffer.from(bytes).toString('base64') };
}
