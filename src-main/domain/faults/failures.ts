import type { Unfitness } from '../records/backups.ts';
import type { CellProblem, RowProblem } from '../records/cell.ts';
import type { FaultCode } from '../plan/check-layout.ts';
import type { StoredClash } from '../records/clash.ts';
import type { InputProblem } from './input-error.ts';
import type { Kind } from '../job/job.ts';
import type { MethodLimit, MethodName } from '../job/methods.ts';
import type { LineProblem } from '../records/line-faults.ts';
import type { CornerFault } from '../records/photo.ts';
import type { Excess } from './print-limits.ts';
import type { PlanChange } from '../records/saved-plan.ts';
import type { StorageFault } from './storage-fault.ts';
import type { MaterialField, StockColumn } from '../records/yard.ts';

export type SolverTrouble = 'crashed' | 'out-of-memory' | 'hung';

/** Each message code, with the parameters that its wording needs. */
export interface FailureParams {
  'invalid-input': { problems: InputProblem[] };
  'not-found': { what: 'order' | 'material' | 'stock' | 'plan' | 'slab' | 'photo' | 'backup' | 'handler' };
  /** `orders` are titles. */
  'material-in-use': { material: string; orders: string[] };
  /** Another window has changed or deleted what an edit was based on, so none of the edit was stored. */
  'edit-clash': { name: string; clashes: StoredClash[] };
  'shop-not-empty': Nothing;
  'bad-lines': { problems: (LineProblem & { orderId: number; order: string })[] };
  'bad-stock': { problems: (RowProblem<StockColumn> & { materialId: number; material: string })[] };
  'bad-material-name': { materialId: number; material: string; cause: 'missing' | 'repeated' };
  'bad-material': CellProblem<MaterialField> & { materialId: number; material: string };
  /** `no-slab`: the row is a roll, or its size cannot be read. */
  'bad-photo': { cause: CornerFault | 'not-jpeg' | 'no-slab' };
  'nothing-to-plan': { kind: Kind };
  'method-unsuited': { method: MethodName; limit: MethodLimit };
  'already-planning': Nothing;
  'planning-failed': { detail: string };
  /** One of the search's workers was lost. `detail` is in English. */
  'solver-lost': { trouble: SolverTrouble; hasPlan: boolean; detail: string };
  /** `layout`, counted from 1, is the first at which the stations do not hold the `open` stacks. */
  'over-stations': { layout: number; open: number; stations: number };
  /** A stored plan fails its check in some other way. `detail` is in English, and `layout` is counted from 1. */
  'faulty-plan': { detail: string; fault: FaultCode; layout?: number };
  'plan-outdated': { changes: PlanChange[] };
  /** It has been released, and is kept as it was. */
  'plan-frozen': Nothing;
  'plan-edited': Nothing;
  /** A pinned layout, counted from 1, cannot be sawn; or with null, no order was found that keeps the pins within the stations. */
  'bad-pins': { layout: number | null };
  /** It cuts nothing, or more than `most` slabs. */
  'cannot-release': { slabs: number; most: number };
  /** A released plan is still to cut this order, material or stock. */
  'on-the-floor': { name: string };
  /** What a line's pieces are cannot change once a released plan holds any of them: see `isReshaped`. */
  'line-in-production': { order: string; row: number; isCut: boolean };
  /** Slabs are cut in their plan's order, and undone from the last. Another window may have moved on. */
  'slab-out-of-turn': { number: number };
  'remnant-in-use': { code: string };
  /** A broken piece cannot be counted again, since its order no longer lacks one. */
  'piece-replaced': Nothing;
  /** A plan's codes follow its order, which a draft can still change. */
  'labels-need-release': Nothing;
  /** Stock rows, counted from 1, whose code is missing or has over `longest` characters. */
  'bad-label-codes': { rows: { material: string; row: number; cause: 'missing' | 'too-long' }[]; longest: number };
  'too-much-to-print': Excess;
  /** The thread that draws a file was lost. `detail` is in English. */
  'printing-failed': { trouble: 'crashed' | 'out-of-memory'; detail: string };
  /** A file cannot be restored. `detail` is in English. */
  'bad-backup': { cause: Unfitness; detail: string };
  /** Damage has shown while the app runs, and nothing more is written. `folder` holds the backups. */
  'damaged-data': { folder: string };
  /** Another process stands in the way of a restore. */
  'data-in-use': Nothing;
  /** The call was meant for data that a restore has replaced. */
  'data-restored': Nothing;
  /** The database or a file could not be read or written. */
  storage: StorageFault;
  internal: { detail: string };
  /** From the web host: a foreign page, or a token from an earlier launch (reloading the page mends that). */
  forbidden: Nothing;
  'too-large': { limitBytes: number };
  /** From a bridge: the app is closing or does not answer. */
  unreachable: Nothing;
}

type Nothing = Record<string, never>;
export type FailureCode = keyof FailureParams;

export type FailureWording = { [Code in FailureCode]: (params: FailureParams[Code]) => string };
