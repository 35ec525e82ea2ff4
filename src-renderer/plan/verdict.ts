import { possibleSaving, type Plan } from '../../src-main/domain/plan/plan.ts';
import { format, t } from '../text/index.ts';

export interface Verdict {
  tone: 'best' | 'plain' | 'short' | 'broken';
  text: string;
  help?: string;
}

/** How good a plan is known to be, in a few words. */
export function verdictOn(
  { status, summary }: Pick<Plan, 'status' | 'summary'>,
  stations = Infinity,
  unsawable = 0,
): Verdict {
  if (unsawable > 0) return { tone: 'broken', ...t.editing.unsawable };
  if (summary.maxOpenStacks > stations) return { tone: 'broken', ...t.stations.verdict };
  if (status === 'partial') return { tone: 'short', text: t.plan.incomplete };
  if (status === 'optimal') return { tone: 'best', text: t.plan.best, help: t.plan.bestHelp };
  const saving = possibleSaving({ status, summary, layouts: [], unplaced: [] });
  // A plan that was completed by hand may have no bound but zero.
  if (saving === null || saving >= 1) return { tone: 'plain', text: t.plan.complete };
  const percent = format.percentAtMost(saving);
  return { tone: 'plain', text: t.plan.within(percent), help: t.plan.withinHelp(percent) };
}
