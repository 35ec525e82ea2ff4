import { checkPlan } from '../../domain/plan/check-plan.ts';
import { parsePlan } from '../../domain/plan/plan-file.ts';
import { EXIT } from './exit.ts';
import { readJsonFile } from './files.ts';
import { readJobFile } from './job-input.ts';
import { describeFigures } from './summary.ts';

export function checkCommand(jobPath: string, planPath: string): void {
  const job = readJobFile(jobPath);
  const plan = readJsonFile(planPath, parsePlan);
  const faults = checkPlan(job, plan);
  if (faults.length === 0) return console.log(`The plan can be cut as written: ${describeFigures(job, plan)}`);
  console.error(['The plan cannot be used as written:', ...faults.map(({ message }) => `  ${message}`)].join('\n'));
  process.exitCode = EXIT.badInput;
}
