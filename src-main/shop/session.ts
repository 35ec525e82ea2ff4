import { InputError } from '../domain/faults/input-error.ts';
import { UnreachableData, type Folders } from '../store/database.ts';
import { openStore, type Store } from '../store/store.ts';
import type { BackupFolder } from './backups/backup-folder.ts';
import { Refusal } from './failure.ts';
import type { Dependencies } from './planning/dependencies.ts';
import { Planner } from './planning/planner.ts';

/** What is open on one version of the data. A restore ends it, and the next call opens another. */
export interface Session {
  store: Store;
  planner: Planner;
}

export class Sessions {
  private readonly folders: Folders;
  private readonly dependencies: Omit<Dependencies, 'store'>;
  private readonly backups: BackupFolder;
  private session: Session | null;
  private endedId: string | undefined;
  private isClosed = false;
  private change: Promise<unknown> | null = null;

  /** Throws an InputError when the data folder or its database cannot be used. */
  constructor(folders: Folders, backups: BackupFolder, dependencies: Omit<Dependencies, 'store'>) {
    this.folders = folders;
    this.backups = backups;
    this.dependencies = dependencies;
    this.session = this.open();
  }

  /** Undefined while the database is closed. */
  get store(): Store | undefined {
    return this.session?.store;
  }

  /** Undefined between a restore and the next call. */
  get dataId(): string | undefined {
    return this.store?.guard.dataId ?? (this.change ? this.endedId : undefined);
  }

  /** Runs the work once no restore is under way, and at once if none is. */
  async enter<T>(work: (session: Session) => T | Promise<T>): Promise<T> {
    while (this.change) await this.change;
    if (this.isClosed) throw new Refusal('unreachable', {});
    this.session ??= this.reopen();
    if (!this.session.store.guard.isReplaced()) return work(this.session);
    await this.apart(async () => this.dependencies.push({ type: 'data.restored' }));
    return this.enter(work);
  }

  /** Stops planning, closes the database, and holds every call back until the work has ended. */
  apart<T>(work: () => Promise<T>): Promise<T> {
    const earlier = this.change;
    const change = (earlier ? earlier.then(() => this.end()) : this.end()).then(work).finally(() => {
      if (this.change === ended) this.change = null;
    });
    const ended: Promise<unknown> = change.catch(() => {});
    this.change = ended;
    return change;
  }

  /** For good: calls that were held back are refused. */
  close(): Promise<void> {
    this.isClosed = true;
    return this.apart(() => this.backups.close());
  }

  private async end(): Promise<void> {
    await this.session?.planner.close();
    // A backup under way may yet find damage, which decides how the database is closed.
    await this.backups.settled();
    this.endedId = this.store?.guard.dataId;
    this.session?.store.close();
    this.session = null;
  }

  private open(): Session {
    const store = openStore(this.folders);
    return { store, planner: new Planner({ ...this.dependencies, store }) };
  }

  private reopen(): Session {
    try {
      return this.open();
    } catch (error) {
      const fault = error instanceof UnreachableData && error.fault;
      throw error instanceof InputError ? new Refusal('storage', { ...fault, detail: error.message }) : error;
    }
  }
}
