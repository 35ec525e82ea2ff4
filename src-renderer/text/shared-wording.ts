// What paper says too, and so is worded once, in the language and unit that the screens are using.
import type { Job } from '../../src-main/domain/job/job.ts';
import { languageFor, type Language } from '../../src-main/domain/language.ts';
import type { Unplaced } from '../../src-main/domain/plan/plan.ts';
import type { PlanChange } from '../../src-main/domain/records/saved-plan.ts';
import { describeChanges } from '../../src-main/text/plan-changes.ts';
import { describeUnplaced } from '../../src-main/text/unplaced.ts';
import { format, t } from './index.ts';

export const language = (): Language => languageFor([t.locale]);

export const whyOutdated = (changes: PlanChange[]): string => describeChanges(language(), changes);
export const whyUnplaced = (job: Job, entry: Unplaced): string =>
  describeUnplaced(job, entry, language(), format.notation);
