import type { RowProblem } from '../../domain/records/cell.ts';
import type { FaultCode } from '../../domain/plan/check-layout.ts';
import type { FailureWording } from '../../domain/faults/failures.ts';
import { InputError } from '../../domain/faults/input-error.ts';
import { describeExcess } from '../../domain/faults/print-limits.ts';
import { formatLength } from '../../domain/measures/length.ts';
import type { LineProblem } from '../../domain/records/line-faults.ts';
import { describeLineFault } from '../line-faults.ts';
import { describeChanges } from '../plan-changes.ts';
import { storage } from './storage.ts';

const MOST_LISTED = 5;

function some(items: string[], separator: string): string {
  const rest = items.length - MOST_LISTED;
  return [...items.slice(0, MOST_LISTED), ...(rest > 0 ? [`and ${rest} more`] : [])].join(separator);
}

const MISFITS: Partial<Record<string, string>> = {
  set: 'cannot lie as it is marked',
  outline: 'reaches past the slab’s size',
};

const cell = (owner: string, { row, column, cause }: RowProblem<string>): string =>
  `${owner}, row ${row}: the ${column} ${cause === 'missing' ? 'is missing' : (MISFITS[column] ?? 'cannot be read')}`;

const line = (order: string, problem: LineProblem): string =>
  problem.fault
    ? `${order}, row ${problem.row}: ${describeLineFault(problem.fault, 'en', (length) => `${formatLength(length)} mm`)}`
    : cell(order, problem);

const FAULTS: Record<FaultCode, string> = {
  'unknown-id': 'it names a piece or stock that its job does not have',
  repeat: 'the number of times to cut it is wrong',
  empty: 'it holds no piece',
  knives: 'it holds more pieces than the saw takes',
  material: 'a piece is on the wrong material',
  lot: 'a piece is on the wrong lot',
  vein: 'a piece is turned against the vein',
  outside: 'a piece or remnant runs into the trim or past the edge',
  defect: 'a piece lies on a defect',
  outline: "a piece crosses the slab's outline",
  length: 'a length is shorter or longer than was ordered',
  choice: 'a top is cut only in part, or in two ways at once',
  total: 'the lengths of a piece by the metre do not add up to what was ordered',
  overlap: 'pieces overlap',
  'not-edge-to-edge': 'a cut does not run from edge to edge',
  stages: 'it takes more stages than the saw makes',
  'not-freed': 'the cuts do not free a piece or remnant',
  remnant: 'it keeps a remnant that is not worth keeping',
  match: 'a matched set is split, turned or out of line',
  stock: 'it uses more stock than there is',
  quantity: 'it does not cut the quantities ordered',
  stations: 'it opens more stacks than the stations hold',
  summary: 'its totals do not agree with its layouts',
};

const MATERIAL_FIELDS = {
  thickness: 'thickness',
  price: 'price',
  standardLength: 'standard size',
  standardWidth: 'standard size',
  trim: 'trim',
  remnantLength: 'smallest remnant’s length',
  remnantWidth: 'smallest remnant’s width',
};

/** The `message` of every failure, and the English screens' words for it. */
export const ENGLISH_FAILURES: FailureWording = {
  'invalid-input': ({ problems }) =>
    `That cannot be used: ${some(new InputError(problems).message.split('\n'), '; ')}.`,
  'not-found': ({ what }) =>
    what === 'handler'
      ? 'This window is from another version of Slabline. Close it and open it again.'
      : `That ${what} is no longer there. It may have been deleted in another window.`,
  'material-in-use': ({ material, orders }) =>
    `${material} cannot be deleted while an order uses it: ${orders.slice(0, 3).join(', ')}` +
    (orders.length > 3 ? ` and ${orders.length - 3} more.` : '.'),
  'edit-clash': ({ name }) =>
    `${name || 'This'} was changed in another window meanwhile, so your change was not saved.`,
  'shop-not-empty': () => 'The example can be opened only in an empty shop.',
  'bad-lines': ({ problems }) =>
    `${some(
      problems.map((problem) => line(problem.order, problem)),
      '; ',
    )}.`,
  'bad-stock': ({ problems }) =>
    `${some(
      problems.map((problem) => cell(`Stock of ${problem.material}`, problem)),
      '; ',
    )}.`,
  'bad-material-name': ({ material, cause }) =>
    cause === 'missing' ? 'A material needs a name before planning' : `Two materials are named ${material}: rename one`,
  'bad-material': ({ material, column }) => `Fix the ${MATERIAL_FIELDS[column]} of ${material} before planning`,
  'bad-photo': ({ cause }) =>
    ({
      crossed: 'The outline crosses itself or is dented.',
      mirrored: 'The corners run anticlockwise, which would mirror the stone.',
      degenerate: 'The corners are too close together, or nearly in a line.',
      'not-jpeg': 'The photo is not a whole JPEG file.',
      'no-slab': 'Only a slab with a length and a width can have a photo.',
    })[cause],
  'nothing-to-plan': ({ kind }) => `These orders have no pieces left to cut from ${kind}s.`,
  'method-unsuited': ({ method, limit }) => `${method} cannot honour ${limit}; use auto.`,
  'already-planning': () => 'A plan is already being made. Stop it, or wait for it to end.',
  'planning-failed': ({ detail }) => `Planning failed: ${detail}`,
  'solver-lost': ({ trouble, hasPlan }) =>
    [
      {
        crashed: 'The search broke down.',
        'out-of-memory': 'The search ran out of memory.',
        hung: 'The search stopped answering.',
      }[trouble],
      hasPlan ? 'This is the best plan found until then, and it has been checked.' : 'It had found no plan yet.',
      trouble === 'out-of-memory' ? 'Fewer orders at a time need less.' : 'You can plan again.',
    ].join(' '),
  'over-stations': ({ layout, open, stations }) =>
    `In this order, layout ${layout} has ${open} stacks open at ${stations} station${stations === 1 ? '' : 's'}. Move it, or restore the best order.`,
  'faulty-plan': ({ fault, layout }) =>
    `${layout ? `Layout ${layout}` : 'This plan'} cannot be cut: ${FAULTS[fault]}. Plan again.`,
  'plan-outdated': ({ changes }) => `This plan is out of date: ${describeChanges('en', changes)}. Plan again.`,
  'bad-pins': ({ layout }) =>
    layout
      ? `Layout ${layout} is pinned but cannot be sawn. Mend it, or unpin it.`
      : 'The pinned layouts open more stacks than there are stations. Unpin some.',
  'plan-edited': () => 'This plan was changed in another window, so it was not released. Check it as it is now.',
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
  'labels-need-release': () => 'Release the plan before printing its labels, since their codes follow its order.',
  'bad-label-codes': ({ rows: [{ material, row, cause }, ...others], longest }) =>
    `${material}, row ${row} has ${cause === 'missing' ? 'no code' : `a code of over ${longest} characters`}, so it cannot be labelled.` +
    (others.length > 0 ? ` Nor can ${others.length} other row${others.length === 1 ? '' : 's'}.` : ''),
  'too-much-to-print': (excess) => `${describeExcess(excess)}.`,
  'printing-failed': ({ trouble, detail }) =>
    trouble === 'out-of-memory'
      ? 'There was not enough memory to make the file. Nothing has changed. Plan fewer orders at a time, or print labels slab by slab.'
      : `The file could not be made. Nothing has changed, and you can try again. Technical detail: ${detail}`,
  'bad-backup': ({ cause }) => `${storage.badBackup[cause]}. Your data has not been changed.`,
  'damaged-data': ({ folder }) =>
    `The shop’s data is damaged, so Slabline has stopped changing it. Restore a backup under Settings, or start Slabline again to be shown how. The backups are in ${folder}.`,
  'data-in-use': () => storage.dataInUse,
  'data-restored': () => 'A backup has been restored meanwhile, so this was not saved. Reload the window.',
  storage: storage.fault,
  internal: ({ detail }) => `Something went wrong in Slabline: ${detail}`,
  forbidden: () => 'Slabline did not recognise this window. Reload the page.',
  'too-large': ({ limitBytes }) => `That is too large to save: the limit is ${Math.round(limitBytes / 1e6)} MB.`,
  unreachable: () => 'Slabline does not answer.',
};
