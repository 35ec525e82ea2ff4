/** The contract between the shop and the renderer. Types only; all that crosses it is plain JSON data. */
import type { RowProblem } from '../domain/cell.ts';
import type { InputProblem } from '../domain/input-error.ts';
import type { Kind } from '../domain/job.ts';
import type { JobFile } from '../domain/job-file.ts';
import type { LayoutOrder } from '../domain/layout-order.ts';
import type { LimitCost } from '../domain/limit-cost.ts';
import type { MethodName, MethodRequest, MethodLimit } from '../domain/methods.ts';
import type { LineColumn, Order } from '../domain/order.ts';
import type { PlanFile } from '../domain/plan-file.ts';
import type { CostBasis, PlanSummary, SavedPlan } from '../domain/saved-plan.ts';
import type { Settings } from '../domain/settings.ts';
import type { Material, StockColumn } from '../domain/yard.ts';

export type { CostBasis, PlanSummary, SavedPlan };

export interface OrderSummary extends Omit<Order, 'lines'> {
  pieces: number;
  /** Cells that keep the order from being planned. */
  problems: number;
  kinds: Kind[];
}

/** Planning under way. There is one run at a time. */
export interface Run {
  runId: string;
  orderIds: number[];
  /** ISO 8601. */
  startedAt: string;
  seconds: number;
  costBasis: CostBasis;
  job: JobFile;
  /** The best so far; null until the first is found. */
  plan: PlanFile | null;
}

/** Both are set when the search failed after it had found a plan. */
export interface RunEnd {
  runId: string;
  saved: SavedPlan | null;
  failure: Failure | null;
}

/** Each message code, with the parameters that its wording needs. */
export interface FailureParams {
  'invalid-input': { problems: InputProblem[] };
  'not-found': { what: 'order' | 'material' | 'plan' | 'handler' };
  /** `orders` are titles. */
  'material-in-use': { material: string; orders: string[] };
  'shop-not-empty': Nothing;
  'bad-lines': { problems: (RowProblem<LineColumn> & { orderId: number; order: string })[] };
  'bad-stock': { problems: (RowProblem<StockColumn> & { materialId: number; material: string })[] };
  'bad-material-name': { materialId: number; material: string; cause: 'missing' | 'repeated' };
  'nothing-to-plan': { kind: Kind };
  'method-unsuited': { method: MethodName; limit: MethodLimit };
  'already-planning': Nothing;
  'planning-failed': { detail: string };
  /** `layout`, counted from 1, is the first at which the stations do not hold the `open` stacks. */
  'over-stations': { layout: number; open: number; stations: number };
  /** A stored plan fails its check in some other way. */
  'faulty-plan': { detail: string };
  /** The database or a file could not be read or written. */
  storage: { detail: string };
  internal: { detail: string };
  /** From the web host: a foreign page, or a token from an earlier launch (reloading the page mends that). */
  forbidden: Nothing;
  'too-large': { limitBytes: number };
  /** From a bridge: the app is closing or does not answer. */
  unreachable: Nothing;
}

type Nothing = Record<string, never>;
export type FailureCode = keyof FailureParams;

/** `message` is the failure worded in English. */
export type Failure = { [C in FailureCode]: { code: C; params: FailureParams[C]; message: string } }[FailureCode];
export type Result<T> = { ok: true; value: T } | { ok: false; error: Failure };

interface ById {
  id: number;
}

/** A handler that needs no input takes null. Every delete is undone by the matching restore. */
export interface Api {
  /** Empty: no order, material or plan. */
  'shop.status': { input: null; output: { empty: boolean } };
  'shop.loadExample': { input: null; output: { orderIds: number[] } };

  /** Newest first. */
  'orders.list': { input: null; output: OrderSummary[] };
  'orders.get': { input: ById; output: Order };
  /** A new order with the next number and no lines. */
  'orders.create': { input: null; output: Order };
  /** Replaces the order as typed, bad cells and blank lines included. */
  'orders.save': { input: Order; output: OrderSummary };
  'orders.delete': { input: ById; output: null };
  'orders.restore': { input: ById; output: null };

  /** Oldest first, each with its stock. */
  'materials.list': { input: null; output: Material[] };
  'materials.create': { input: Pick<Material, 'name' | 'kind' | 'veined'>; output: Material };
  /** Replaces the material and its stock rows as typed. Saving the earlier rows again undoes deleting one. */
  'materials.save': { input: Material; output: null };
  /** Refused while an order uses the material. */
  'materials.delete': { input: ById; output: null };
  'materials.restore': { input: ById; output: null };

  'settings.get': { input: null; output: Settings };
  'settings.save': { input: Settings; output: null };

  /** Plans the orders' lines of one kind. It answers at once, though the run's events may overtake the answer. */
  'planning.start': {
    input: { orderIds: number[]; kind: Kind; method?: MethodRequest; setupCost?: number };
    output: Run;
  };
  /** Ends the run, if there is one, and answers after its `planning.ended` is pushed. */
  'planning.stop': { input: null; output: null };
  'planning.current': { input: null; output: Run | null };

  /** Newest first. */
  'plans.list': { input: null; output: PlanSummary[] };
  'plans.get': { input: ById; output: SavedPlan };
  /** Stores a cutting order, even one over the station limit. It is absolute, so sending it twice does no harm. */
  'plans.reorder': { input: ById & { order: LayoutOrder }; output: PlanSummary };
  /** For a plan whose own search was cancelled. It answers at once; `plans.limitCost` is pushed when a search ends. */
  'plans.findLimitCost': { input: ById; output: LimitCost | null };
  'plans.delete': { input: ById; output: null };
  'plans.restore': { input: ById; output: null };
  /** The cut sheets, if the plan can be cut as it stands. Screens call Bridge.print instead. */
  'plans.pdf': { input: ById; output: { fileName: string; base64: string } };
}

export type HandlerName = keyof Api;
export type Input<Name extends HandlerName> = Api[Name]['input'];
export type Output<Name extends HandlerName> = Api[Name]['output'];

export type ShopEvent =
  /** The first plan at once, then a few times a second at most. */
  | { type: 'planning.progress'; run: Run }
  /** The plan is stored by now. */
  | ({ type: 'planning.ended' } & RunEnd)
  /** The search for what a stored plan's limit costs has ended: with null if it was cancelled or failed. */
  | { type: 'plans.limitCost'; id: number; limitCost: LimitCost | null };

/**
 * What either transport gives the renderer. No promise here rejects.
 *
 * Electron: the preload sets `window.slabline` to a Bridge. Pass it snapshots, never `$state` proxies.
 *
 * Web, where `window.slabline` is undefined and the page makes its own Bridge:
 * - the host adds `<meta name="slabline-token" content="TOKEN">` to index.html;
 * - `POST /api/NAME`, with the header `X-Slabline-Token` and the input as its JSON body, answers a Result in JSON,
 *   whatever its status;
 * - `GET /api/events?token=TOKEN` is an EventSource stream, one ShopEvent in JSON to a message. Events are not
 *   replayed: let it open before starting a run, and ask `planning.current` after a break;
 * - print calls `plans.pdf` and downloads the bytes as a Blob.
 *
 * Both hosts send a CSP that allows scripts, fonts and images from the app's own files, `data:` fonts and images,
 * and inline styles, but no inline script and no eval.
 */
export interface Bridge {
  call<Name extends HandlerName>(name: Name, input: Input<Name>): Promise<Result<Output<Name>>>;
  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: ShopEvent) => void): () => void;
  /** Hands the user a stored plan's cut sheets. `saved` is false when they cancel the dialog. */
  print(planId: number): Promise<Result<{ saved: boolean }>>;
}
