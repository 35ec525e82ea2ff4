/** What wants the cores, the most urgent first. A new kind of run takes its place here. */
const KINDS = ['planning', 'comparing', 'limit-cost', 'near-misses'] as const;
export type RunKind = (typeof KINDS)[number];

export interface QueuedRun<Result> {
  kind: RunKind;
  /** The stored plan that it is about. */
  planId?: number;
  /** Called when its turn comes. Once the signal is aborted it must write nothing, since the store may be closed. */
  work(signal: AbortSignal): Promise<Result>;
  /** Called once, after it has left the queue: with null if it was given up, or has failed. */
  onEnd(result: Result | null): void;
}

type Entry = QueuedRun<unknown> & { stopper?: AbortController };

const rankOf = ({ kind }: { kind: RunKind }): number => KINDS.indexOf(kind);

/** Gives the cores to one run at a time. A new run waits for more urgent ones, and all others are given up for it. */
export class RunQueue {
  private readonly onFault: (error: unknown) => void;
  /** By urgency. The first is under way. */
  private entries: Entry[] = [];
  private isClosed = false;

  constructor(onFault: (error: unknown) => void) {
    this.onFault = onFault;
  }

  /** Whether such a run is under way or waiting. */
  has(kind: RunKind, planId?: number): boolean {
    return this.entries.some((entry) => entry.kind === kind && entry.planId === planId);
  }

  add<Result>(run: QueuedRun<Result>): void {
    if (this.isClosed && run.kind !== 'planning') return;
    this.giveUp((entry) => rankOf(entry) >= rankOf(run));
    this.entries.push({ ...run });
    this.advance();
  }

  cancel(kind: RunKind): void {
    this.giveUp((entry) => entry.kind === kind);
    this.advance();
  }

  /** Gives up all but planning, whose best plan must still be stored, and takes on nothing else. */
  close(): void {
    this.isClosed = true;
    this.giveUp(({ kind }) => kind !== 'planning');
  }

  private giveUp(isUnwanted: (entry: Entry) => boolean): void {
    const unwanted = this.entries.filter(isUnwanted);
    this.entries = this.entries.filter((entry) => !isUnwanted(entry));
    for (const entry of unwanted) {
      entry.stopper?.abort();
      entry.onEnd(null);
    }
  }

  private advance(): void {
    const [entry] = this.entries;
    if (entry && !entry.stopper)
      this.perform(entry, (entry.stopper = new AbortController()).signal).catch(this.onFault);
  }

  private async perform(entry: Entry, signal: AbortSignal): Promise<void> {
    const result = await entry.work(signal).catch((error: unknown) => {
      if (!signal.aborted) this.onFault(error);
      return null;
    });
    if (signal.aborted) return;
    this.entries.shift();
    try {
      entry.onEnd(result);
    } finally {
      this.advance();
    }
  }
}
