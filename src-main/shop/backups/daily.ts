import { dayOf } from '../../store/backups/prune.ts';
import type { Failure } from '../api.ts';
import type { BackupFolder } from './backup-folder.ts';

const RETRY_MS = 3600_000;

interface Dependencies {
  backups: BackupFolder;
  /** An empty shop has nothing to keep, and its backups would push out those that have. */
  isWorthKeeping(): boolean;
  explain(error: unknown): Failure;
  onEnd(failure: Failure | null): void;
}

/** Makes a backup on each day of the shop's calendar. */
export class DailyBackup {
  failure: Failure | null = null;
  private readonly dependencies: Dependencies;
  private isRunning = false;
  private failedAt = -Infinity;

  constructor(dependencies: Dependencies) {
    this.dependencies = dependencies;
  }

  /** What failed for the old data may not for restored data. */
  reset(): void {
    this.failure = null;
    this.failedAt = -Infinity;
  }

  /** Asked again and again, since a timer set for midnight would not survive sleep or a change of the clock. */
  async makeIfDue(): Promise<void> {
    const { backups, isWorthKeeping, explain, onEnd } = this.dependencies;
    if (this.isRunning || Math.abs(Date.now() - this.failedAt) < RETRY_MS) return;
    this.isRunning = true;
    try {
      const today = dayOf(new Date());
      const isDone = backups.list().some(({ kind, madeAt }) => kind === 'daily' && dayOf(new Date(madeAt)) === today);
      if (isDone || !isWorthKeeping()) return;
      await backups.make('daily');
      this.failure = null;
    } catch (error) {
      this.failedAt = Date.now();
      this.failure = explain(error);
    } finally {
      this.isRunning = false;
    }
    onEnd(this.failure);
  }
}
