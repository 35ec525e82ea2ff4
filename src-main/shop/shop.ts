import { storageFaultOf } from '../domain/faults/storage-fault.ts';
import { TOPICS } from '../domain/records/topics.ts';
import type { Folders } from '../store/database.ts';
import { isFencedOff } from '../store/guard.ts';
import { isDamage, isStorageFault } from '../store/health.ts';
import type { Answer, Bridge, Failure, HandlerName, Output, Revision, ShopEvent, Topic } from './api.ts';
import { DailyBackup } from './backups/daily.ts';
import { BackupFolder } from './backups/backup-folder.ts';
import { detailOf, failure, PrintFault, Refusal, refusalOf } from './failure.ts';
import { isShopEmpty } from './example/first-start.ts';
import { createHandlers, runHandler } from './handlers.ts';
import type { Dependencies } from './planning/dependencies.ts';
import { Sessions, type Session } from './session.ts';

export const WATCH_MS = 5000;
/** How soon another process's writes are noticed. */
export const POLL_MS = 1000;

/** Work in the background declares what it writes by the event that it ends with. */
const WRITTEN_BEFORE: Partial<Record<ShopEvent['type'], Topic[]>> = {
  'planning.ended': ['plans'],
  'plans.limitCost': ['plans'],
  'plans.nearMisses': ['plans'],
  'plans.comparison': ['plans'],
  'backups.daily': ['backups'],
};

export interface Shop extends Pick<Bridge, 'subscribe'> {
  /** Takes a name and input straight off the wire, checks both, and never rejects. */
  call<Name extends HandlerName>(name: Name, input: unknown, dataId?: string): Promise<Answer<Name>>;
  /** Stops a running search, stores its best plan, lets a backup finish, and closes the database. */
  close(): Promise<void>;
}

export interface ShopOptions extends Pick<Dependencies, 'solve' | 'runErrand'> {
  folders: Folders;
  /** Hears of our own faults, with their stack. */
  onFault: (error: unknown) => void;
  /** Hears of a disk or a database that lets the shop down. */
  onStorageFault?: (error: unknown) => void;
  /** Makes the daily backup, and notices another process's writes. */
  keepWatch?: boolean;
}

const isSystemError = (error: unknown): error is Error => error instanceof Error && 'syscall' in error;

/** Throws an InputError when the data folder or its database cannot be used. */
export function openShop({ folders, onFault, onStorageFault, keepWatch, ...solver }: ShopOptions): Shop {
  const listeners = new Set<(event: ShopEvent & Revision) => void>();
  const backups = new BackupFolder(folders);
  const sessions = new Sessions(folders, backups, { ...solver, push, onFault });
  const daily = new DailyBackup({
    backups,
    explain,
    isWorthKeeping: () => sessions.store !== undefined && !isShopEmpty(sessions.store),
    onEnd: (fault) => push({ type: 'backups.daily', failure: fault }),
  });
  // A database that cannot be opened again is explained by the next call.
  const every = (ms: number, work: (session: Session) => unknown): NodeJS.Timeout =>
    setInterval(() => void sessions.enter(work).catch(() => {}), ms).unref();
  const timers = keepWatch ? [every(WATCH_MS, () => daily.makeIfDue()), every(POLL_MS, noticeOtherProcess)] : [];
  let closed: Promise<void> | undefined;
  let revision = 0;

  function noticeOtherProcess({ store }: Session): void {
    if (store.guard.wasWrittenElsewhere()) push({ type: 'data.changed' }, TOPICS);
  }

  function push(event: ShopEvent, changed: readonly Topic[] | undefined = WRITTEN_BEFORE[event.type]): Revision {
    const made = changed ? { revision: ++revision, changed } : { revision };
    for (const listener of listeners) {
      try {
        listener({ ...event, ...made });
      } catch (error) {
        onFault(error);
      }
    }
    return made;
  }

  function explain(error: unknown): Failure {
    const explained = failureOf(error);
    if (explained.code === 'storage' || explained.code === 'damaged-data') onStorageFault?.(error);
    return explained;
  }

  function failureOf(error: unknown): Failure {
    const guard = sessions.store?.guard;
    const isDamaged = isDamage(error) || (error instanceof Refusal && error.failure.code === 'damaged-data');
    if (isDamaged) guard?.freeze();
    if (isDamaged || (guard?.isFrozen && isStorageFault(error)))
      return failure('damaged-data', { folder: backups.folder });
    const refused = refusalOf(error);
    if (refused) return refused;
    if (isFencedOff(error)) return failure('data-restored', {});
    if (isStorageFault(error) || isSystemError(error)) return failure('storage', storageFaultOf(error));
    onFault(error);
    const detail = detailOf(error);
    return error instanceof PrintFault
      ? failure('printing-failed', { trouble: error.trouble, detail })
      : failure('internal', { detail });
  }

  function restore(copy: string): Promise<string | null> {
    backups.requireChecked(copy);
    return sessions.apart(async () => {
      const aside = await backups.restore(copy);
      daily.reset();
      push({ type: 'data.restored' });
      return aside;
    });
  }

  return {
    // A caller that names no data means what is there as it calls, not what a restore may bring while it waits.
    async call(name, input, dataId = name === 'shop.dataId' ? undefined : sessions.dataId) {
      if (closed) return { ok: false, error: failure('unreachable', {}) };
      try {
        const { value, writes } = await sessions.enter((session) => {
          if (dataId !== undefined && dataId !== session.store.guard.dataId) throw new Refusal('data-restored', {});
          return runHandler(createHandlers(session, { backups, daily, restore, push }), name, input);
        });
        const made = writes.length > 0 ? push({ type: 'data.changed' }, writes) : { revision };
        return { ok: true, value: value as Output<typeof name>, ...made };
      } catch (error) {
        return { ok: false, error: explain(error), revision };
      }
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    close() {
      timers.forEach(clearInterval);
      return (closed ??= sessions.close());
    },
  };
}
