import { InputError } from '../../domain/input-error.ts';
import type { Job } from '../../domain/job.ts';
import { auto } from './auto.ts';
import { grasp } from './grasp.ts';
import type { Method } from './method.ts';

/** The table behind `--method`. */
export const METHODS: Record<string, Method> = { auto, grasp };
export const METHOD_NAMES = Object.keys(METHODS);

/** Throws an InputError unless the method exists and can honour every rule of the job. */
export function requireMethod(name: string, job: Job): void {
  if (!METHOD_NAMES.includes(name)) {
    throw new InputError([{ field: 'method', cause: `must be one of ${METHOD_NAMES.join(', ')}, not "${name}"` }]);
  }
  const objection = METHODS[name].objection(job);
  if (objection) throw new InputError([{ field: 'method', cause: `${name} ${objection}; use auto` }]);
}
