import { isSizeLimit } from '../../../src-main/domain/methods.ts';
import type { FailureCode, FailureParams } from '../../../src-main/shop/api.ts';
import { count } from './count.ts';
import { methods } from './methods.ts';

export const failures: { [Code in FailureCode]: (params: FailureParams[Code]) => string } = {
  'invalid-input': ({ problems }) =>
    `That cannot be used: ${problems.map(({ field, cause }) => `${field} ${cause}`.trim()).join('; ')}.`,
  'not-found': ({ what }) =>
    what === 'handler'
      ? 'This window is from another version of Slabline. Close it and open it again.'
      : `That ${what} is no longer there. It may have been deleted in another window.`,
  'material-in-use': ({ material, orders }) =>
    `${material} cannot be deleted while an order uses it: ${orders.slice(0, 3).join(', ')}` +
    (orders.length > 3 ? ` and ${orders.length - 3} more.` : '.'),
  'shop-not-empty': () => 'The example can be opened only in an empty shop.',
  'bad-lines': ({ problems }) => `Fix ${count(problems.length, 'cell')} in the orders before planning`,
  'bad-stock': ({ problems }) => `Fix ${count(problems.length, 'cell')} in the stock before planning`,
  'bad-material-name': ({ material, cause }) =>
    cause === 'missing' ? 'A material needs a name before planning' : `Two materials are named ${material}: rename one`,
  'nothing-to-plan': ({ kind }) => `These orders have no pieces to cut from ${kind}s.`,
  'method-unsuited': ({ method, limit }) => {
    const why = isSizeLimit(limit)
      ? `would be too large for these orders, with ${methods.size(limit)}`
      : `cannot plan with ${methods.limits[limit]}`;
    return `${methods.names[method]} ${why}. Choose ${methods.names.auto} under ${methods.advanced}.`;
  },
  'already-planning': () => 'A plan is already being made. Stop it, or wait for it to end.',
  'planning-failed': ({ detail }) => `Planning failed: ${detail}`,
  'over-stations': ({ layout, open, stations }) =>
    `In this order, layout ${layout} has ${open} stacks open at ${count(stations, 'station')}. Move it, or restore the best order.`,
  'faulty-plan': ({ detail }) => `This plan cannot be cut: ${detail}. Plan again.`,
  storage: ({ detail }) => `The disk could not be read or written: ${detail}`,
  internal: ({ detail }) => `Something went wrong in Slabline: ${detail}`,
  forbidden: () => 'Slabline did not recognise this window. Reload the page.',
  'too-large': ({ limitBytes }) => `That is too large to save: the limit is ${Math.round(limitBytes / 1e6)} MB.`,
  unreachable: () => 'Slabline does not answer.',
};
