import { sawingOf } from '../domain/plan/same-sawing.ts';
import type { Printout, Run } from './printout.ts';

/** Runs that are cut alike, one after another, and so share a sheet. As a run, it stands for them all. */
export interface Batch extends Run {
  runs: Run[];
}

/** Only neighbours are joined: slabs are cut in the plan's order, which their numbers and the stations rest on. */
export function batchesOf({ job, runs }: Printout): Batch[] {
  const batches: Batch[] = [];
  const sawings = runs.map(({ layout }) => sawingOf(job, layout));
  for (const [index, run] of runs.entries()) {
    const batch = batches.at(-1);
    if (batch && sawings[index] === sawings[index - 1] && run.veined === batch.veined) {
      batch.runs.push(run);
      batch.last = run.last;
      batch.layout = { ...batch.layout, repeat: batch.layout.repeat + run.layout.repeat };
    } else batches.push({ ...run, runs: [run] });
  }
  return batches;
}

/** The number of its last layout. */
export const lastLayoutOf = ({ number, runs }: Batch): number => number + runs.length - 1;
