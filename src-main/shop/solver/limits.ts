import type { Job } from '../../domain/job/job.ts';
import { isStackModel, limitOf as ruleLimitOf, type MethodLimit, type MethodName } from '../../domain/job/methods.ts';
import { sizeLimitOf } from '../../engine/methods/open-stacks/stack-models.ts';

/** What keeps a method from planning a job: one of the job's rules, or the size of its model. */
export function limitOf(name: MethodName, job: Job): MethodLimit | undefined {
  return ruleLimitOf(name, job) ?? (isStackModel(name) ? sizeLimitOf(name, job) : undefined);
}
