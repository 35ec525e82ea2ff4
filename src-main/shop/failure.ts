import type { RowProblem } from '../domain/cell.ts';
import { InputError } from '../domain/input-error.ts';
import { describeExcess } from '../domain/print-limits.ts';
import type { PlanChange } from '../domain/saved-plan.ts';
import { DATA_IN_USE } from '../domain/wording/storage.ts';
import type { Failure, FailureCode, FailureParams } from './api.ts';

const MOST_LISTED = 5;

function some(items: string[], separator: string): string {
  const rest = items.length - MOST_LISTED;
  return [...items.slice(0, MOST_LISTED), ...(rest > 0 ? [`and ${rest} more`] : [])].join(separator);
}

const cell = (owner: string, { row, column, cause }: RowProblem<string>): string =>
  `${owner}, row ${row}: the ${column} ${cause === 'missing' ? 'is missing' : column === 'set' ? 'cannot lie as it is marked' : 'cannot be read'}`;

const describeChange = (change: PlanChange): string =>
  'name' in change
    ? `${change.name} has changed`
    : change.what === 'settings'
      ? 'the saw has changed'
      : 'an earlier version made it';

const ENGLISH: { [Code in FailureCode]: (params: FailureParams[Code]) => string } = {
  'invalid-input': ({ problems }) => some(new InputError(problems).message.split('\n'), '; '),
  'not-found': ({ what }) => `There is no such ${what}.`,
  'material-in-use': ({ material, orders }) =>
    `${material} is used by ${some(orders, ', ')}. Change or delete those lines first.`,
  'shop-not-empty': () => 'The example can only be loaded into an empty shop.',
  'bad-lines': ({ problems }) =>
    `${some(
      problems.map((problem) => cell(problem.order, problem)),
      '; ',
    )}.`,
  'bad-stock': ({ problems }) =>
    `${some(
      problems.map((problem) => cell(`Stock of ${problem.material}`, problem)),
      '; ',
    )}.`,
  'bad-material-name': ({ material, cause }) =>
    cause === 'missing'
      ? 'A material in these orders has no name. Give it one under Stock.'
      : `Two materials are named "${material}". Rename one under Stock.`,
  'bad-material': ({ material, column, cause }) =>
    `${material}: ${column} ${cause === 'missing' ? 'is missing' : 'cannot be read'}.`,
  'bad-photo': ({ cause }) =>
    ({
      crossed: 'The outline crosses itself or is dented.',
      mirrored: 'The corners run anticlockwise, which would mirror the stone.',
      degenerate: 'The corners are too close together, or nearly in a line.',
      'not-jpeg': 'The photo is not a whole JPEG file.',
      'no-slab': 'Only a slab with a length and a width can have a photo.',
    })[cause],
  'nothing-to-plan': ({ kind }) => `The chosen orders have no pieces left to cut from ${kind}s.`,
  'method-unsuited': ({ method, limit }) => `${method} cannot honour ${limit}; use auto.`,
  'already-planning': () => 'A plan is already being made. Stop it, or wait for it to end.',
  'planning-failed': ({ detail }) => `Planning ended early: ${detail}`,
  'over-stations': ({ layout, open, stations }) =>
    `In this order, layout ${layout} has ${open} stacks open and the stations hold ${stations}. Restore the best order.`,
  'faulty-plan': ({ detail }) => `This plan cannot be cut: ${detail}. Plan again.`,
  'plan-outdated': ({ changes }) => `This plan is out of date: ${some(changes.map(describeChange), ', ')}. Plan again.`,
  'bad-pins': ({ layout }) =>
    layout
      ? `Layout ${layout} is pinned but cannot be sawn. Mend it, or unpin it.`
      : 'The pinned layouts open more stacks than there are stations. Unpin some.',
  'plan-frozen': () => 'This plan has been released, and is kept as it was.',
  'cannot-release': ({ slabs, most }) =>
    slabs === 0
      ? 'This plan cuts nothing.'
      : `A released plan holds up to ${most} slabs or rolls. Plan fewer orders at a time.`,
  'on-the-floor': ({ name }) => `A released plan is still to cut ${name || 'this'}. Finish or cancel that plan first.`,
  'line-in-production': ({ order, row, isCut }) =>
    `${order}, row ${row}: ` +
    (isCut
      ? 'pieces of this size are cut already. Add a new row instead.'
      : 'a released plan holds these pieces. Cancel it first.'),
  'slab-out-of-turn': ({ number }) =>
    `It is not the turn of slab ${number}. The plan may have moved on in another window.`,
  'remnant-in-use': ({ code }) => `Another plan has taken the remnant ${code}. Cancel or undo that first.`,
  'piece-replaced': () => 'This piece has been planned again, so it stays marked as broken.',
  'labels-need-release': () => 'Labels need a released plan, since their codes follow its order.',
  'bad-label-codes': ({ rows, longest }) => {
    const faults = { missing: 'has no code', 'too-long': `has a code of over ${longest} characters` };
    const causes = rows.map(
      ({ material, row, cause }) => `${material}, row ${row} ${faults[cause]}, so it cannot be labelled`,
    );
    return `${some(causes, '; ')}.`;
  },
  'too-much-to-print': (excess) => `${describeExcess(excess)}.`,
  'bad-backup': ({ cause, detail }) =>
    `This file cannot be restored: ${cause === 'unmigratable' ? `it cannot be updated (${detail})` : detail}.`,
  'damaged-data': ({ folder }) =>
    `The shop's data is damaged, so Slabline has stopped changing it. Restore a backup under Settings, or start Slabline again to be shown how. The backups are in ${folder}.`,
  'data-in-use': () => DATA_IN_USE.en,
  'data-restored': () => 'A backup has been restored meanwhile, so this was not saved. Reload the window.',
  storage: ({ detail }) => `The data could not be read or saved: ${detail}`,
  internal: ({ detail }) => `Slabline met a fault of its own: ${detail}`,
  forbidden: () => 'This page does not belong to the running Slabline. Reload it.',
  'too-large': ({ limitBytes }) => `The request is over the limit of ${limitBytes / 2 ** 20} MB.`,
  unreachable: () => 'Slabline is closing.',
};

export function failure<Code extends FailureCode>(code: Code, params: FailureParams[Code]): Failure {
  return { code, params, message: ENGLISH[code](params) } as Failure;
}

export const detailOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** How a use case says no. It leaves the shop as a Result. */
export class Refusal<Code extends FailureCode = FailureCode> extends Error {
  readonly failure: Failure;

  constructor(code: Code, params: FailureParams[Code]) {
    const worded = failure(code, params);
    super(worded.message);
    this.name = 'Refusal';
    this.failure = worded;
  }
}

/** Passes on what the store found, or refuses. */
export function found<T>(what: FailureParams['not-found']['what'], value: T | undefined | false): T {
  if (value === undefined || value === false) throw new Refusal('not-found', { what });
  return value;
}
