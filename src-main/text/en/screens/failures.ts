import type { FailureWording } from '../../../domain/faults/failures.ts';
import { isSizeLimit } from '../../../domain/job/methods.ts';
import { ENGLISH_FAILURES } from '../failures.ts';
import { count } from '../count.ts';
import { methods } from './methods.ts';
import { photos } from './photos.ts';

/** The shop's own words, except where a screen lists the cells itself or has controls to point to. */
export const failures: FailureWording = {
  ...ENGLISH_FAILURES,
  'bad-lines': ({ problems }) =>
    `Fix ${count(problems.length, problems.some(({ fault }) => fault) ? 'problem' : 'cell')} in the orders before planning`,
  'bad-stock': ({ problems }) => `Fix ${count(problems.length, 'cell')} in the stock before planning`,
  'bad-photo': ({ cause }) => photos.faults[cause],
  'method-unsuited': ({ method, limit }) => {
    const why = isSizeLimit(limit)
      ? `would be too large for these orders, with ${methods.size(limit)}`
      : `cannot plan with ${methods.limits[limit]}`;
    return `${methods.names[method]} ${why}. Choose ${methods.names.auto} under ${methods.advanced}.`;
  },
};
