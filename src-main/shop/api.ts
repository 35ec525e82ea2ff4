/** The contract between the shop and the renderer. Types only; all that crosses it is plain JSON data. */
import type { Command } from '../domain/commands.ts';
import type { Comparison } from '../domain/plan/comparison.ts';
import type { NearMiss } from '../domain/plan/insight.ts';
import type { LimitCost } from '../domain/plan/limit-cost.ts';
import type { Revision } from '../domain/records/topics.ts';
import type { BackupsApi } from './api/backups.ts';
import type { DeletedApi } from './api/deleted.ts';
import type { EditingApi } from './api/editing.ts';
import type { Failure, Result } from './api/failures.ts';
import type { FilesApi, OutFile } from './api/files.ts';
import type { FloorApi } from './api/floor.ts';
import type { ImportApi } from './api/importing.ts';
import type { PhotosApi } from './api/photos.ts';
import type { PlansApi, Run, RunEnd } from './api/plans.ts';
import type { RecordsApi } from './api/records.ts';

export type { OrderSummary } from '../domain/records/queries.ts';
export type { CostBasis, PlanSummary, SavedPlan } from '../domain/records/saved-plan.ts';
export type { Revision, Topic } from '../domain/records/topics.ts';
export type * from './api/backups.ts';
export type * from './api/deleted.ts';
export type * from './api/editing.ts';
export type * from './api/failures.ts';
export type * from './api/files.ts';
export type * from './api/floor.ts';
export type * from './api/importing.ts';
export type * from './api/photos.ts';
export type * from './api/plans.ts';
export type * from './api/records.ts';

/** A handler that needs no input takes null. */
export interface Api
  extends RecordsApi, DeletedApi, ImportApi, PlansApi, EditingApi, FloorApi, PhotosApi, FilesApi, BackupsApi {}

export type HandlerName = keyof Api;
export type Input<Name extends HandlerName> = Api[Name]['input'];
export type Output<Name extends HandlerName> = Api[Name]['output'];

/** The handlers that answer with a file. */
export type FileHandler = { [Name in HandlerName]: Output<Name> extends OutFile ? Name : never }[HandlerName];

/** One that never reached the shop has no revision. */
export type Answer<Name extends HandlerName> = Result<Output<Name>> & Partial<Revision>;

export type ShopEvent =
  /** A call, or another process, has written. Its revision says to what. */
  | { type: 'data.changed' }
  /** A backup has taken the place of the data. All that a window holds is void, so it must reload. */
  | { type: 'data.restored' }
  /** The daily backup was made, or has failed. */
  | { type: 'backups.daily'; failure: Failure | null }
  /** A backup was made on request. */
  | { type: 'backups.made' }
  /** A plan was released or cancelled, or a slab or piece changed state. Orders and stock may have changed with it. */
  | { type: 'floor.changed' }
  /** A row of this material was given a photo, was marked again, or lost its photo. */
  | { type: 'photos.changed'; materialId: number }
  | { type: 'plans.comparison'; comparison: Comparison }
  /** The first plan at once, then a few times a second at most. */
  | { type: 'planning.progress'; run: Run }
  /** The plan is stored by now. */
  | ({ type: 'planning.ended' } & RunEnd)
  /** The search for what a stored plan's limit costs has ended: with null if it was cancelled or failed. */
  | { type: 'plans.limitCost'; id: number; limitCost: LimitCost | null }
  /** A small change has been found with which a draft would do better. A search that finds none says nothing. */
  | { type: 'plans.nearMisses'; id: number; nearMisses: NearMiss[] };

/**
 * What either transport gives the renderer. No promise here rejects.
 *
 * Electron: the preload sets `window.slabline` to a WindowBridge. Pass it snapshots, never `$state` proxies.
 *
 * Web, where `window.slabline` is undefined and the page makes its own Bridge:
 * - the host adds `<meta name="slabline-token" content="TOKEN">` to index.html;
 * - `POST /api/NAME`, with the header `X-Slabline-Token` and the input as its JSON body, answers a Result in JSON,
 *   whatever its status. A `dataId` goes in the header `X-Slabline-Data`;
 * - `GET /api/events?token=TOKEN` is an EventSource stream, one ShopEvent in JSON to a message. Events are not
 *   replayed: let it open before the first read, and read everything again after a break;
 * - save calls its handler and downloads the bytes as a Blob;
 * - `POST /api/page-fault`, with the token, puts its body in the log.
 *
 * Both hosts send a CSP that allows scripts, fonts and images from the app's own files, `data:` fonts and images,
 * and inline styles, but no inline script and no eval.
 */
export interface Bridge {
  /** With a `dataId` from before a restore, the call is refused as `data-restored`. */
  call<Name extends HandlerName>(name: Name, input: Input<Name>, dataId?: string): Promise<Answer<Name>>;
  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: ShopEvent & Revision) => void): () => void;
  /** Hands the user a handler's file, and opens it if it is a PDF. `saved` is false when they cancel the dialog. */
  save<Name extends FileHandler>(name: Name, input: Input<Name>): Promise<Result<{ saved: boolean }>>;
  /** `save` for `plans.pdf`. */
  print(planId: number): Promise<Result<{ saved: boolean }>>;
}

/** What Electron's preload adds, for the window around the page. */
export interface WindowBridge extends Bridge {
  /** Hears the menus. Returns the function that stops listening. */
  onCommand(listener: (command: Command) => void): () => void;
  /** The window closes once `saveAll` answers true. On false, the user is asked. */
  onClosing(saveAll: () => Promise<boolean>): void;
  /** Puts a report from `reportFault` in the log. */
  logFault(report: string): void;
}
