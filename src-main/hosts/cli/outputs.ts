import { resolve } from 'node:path';
import { badInput, InputError } from '../../domain/faults/input-error.ts';
import type { Job } from '../../domain/job/job.ts';
import { DECIMAL_MARK, type Language } from '../../domain/language.ts';
import type { Plan } from '../../domain/plan/plan.ts';
import type { Settings } from '../../domain/records/settings.ts';
import type { Unit } from '../../domain/measures/units.ts';
import { requireWritable, writeOutput } from './files.ts';

const OUTPUTS = [
  { flag: 'pdf', what: 'sheets', title: 'Cut sheets' },
  { flag: 'pickList', what: 'pick-list', title: 'Pick list' },
  { flag: 'labels', what: 'labels', title: 'Labels' },
  { flag: 'dxf', what: 'dxf', title: 'Drawing' },
  { flag: 'csv', what: 'csv', title: 'Cut list' },
] as const;
type Output = (typeof OUTPUTS)[number];

export type OutputFlags = Partial<Record<Output['flag'], string>> & {
  json?: boolean;
  paper: Settings['paper'];
  labelFormat: Settings['labels'];
  language: Language;
  printUnit: Unit;
};

/** The files that were asked for. */
export const outputsOf = (flags: OutputFlags): (Output & { path: string })[] =>
  OUTPUTS.flatMap((output) => {
    const path = flags[output.flag];
    return path === undefined ? [] : { ...output, path };
  });

export function checkOutputs(jobPath: string, stockPaths: string[], flags: OutputFlags): void {
  const taken = new Map([[resolve(jobPath), 'the job']]);
  for (const path of stockPaths) taken.set(resolve(path), 'the stock list');
  for (const { path, title } of outputsOf(flags)) {
    requireWritable(path);
    const other = taken.get(resolve(path));
    if (other) throw badInput(path, `cannot write it: that would overwrite ${other}`);
    taken.set(resolve(path), `the ${title.toLowerCase()}`);
  }
}

/** A file that is refused does not keep the others from being written. */
export async function writeOutputs(job: Job, plan: Plan, flags: OutputFlags): Promise<void> {
  const outputs = outputsOf(flags);
  if (outputs.length === 0) return;
  const { renderPlan } = await import('../../shop/standalone/printouts.ts');
  const { paper, labelFormat: labels, language, printUnit: unit } = flags;
  const options = { paper, labels, language, notation: { unit, decimalMark: DECIMAL_MARK[language] } };
  const problems: InputError['problems'] = [];
  if (!flags.json) console.log();
  for (const { what, path, title } of outputs) {
    try {
      writeOutput(path, await renderPlan(what, job, plan, options));
      if (!flags.json) console.log(`${title}: ${path}`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems.map(({ cause }) => ({ field: path, cause })));
    }
  }
  if (problems.length > 0) throw new InputError(problems);
}
