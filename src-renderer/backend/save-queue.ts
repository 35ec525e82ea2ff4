import type { Failure, Result } from '../../src-main/shop/api.ts';

/** Sends a record as it stands when it is called, and waits for nothing first: the window may be closing. */
export type Send = () => Promise<Result<unknown>>;

export interface SaveStatus {
  unsaved: boolean;
  failure: Failure | null;
}

/**
 * Saves every edit at once, with no delay in which it could be lost. Each record has one request under way at a
 * time, so that an older version never lands after a newer one. What fails waits for `flush`.
 */
export class SaveQueue {
  private readonly waiting = new Map<string, Send>();
  private readonly sending = new Map<string, Promise<void>>();
  private readonly failures = new Map<string, Failure>();
  private readonly onStatus: (status: SaveStatus) => void;
  private readonly onGone: (failure: Failure) => void;

  /** `onGone` hears of a record that no longer exists, which trying again cannot mend. */
  constructor(onStatus: (status: SaveStatus) => void, onGone: (failure: Failure) => void) {
    this.onStatus = onStatus;
    this.onGone = onGone;
  }

  save(key: string, send: Send): void {
    this.waiting.set(key, send);
    this.start(key);
  }

  /** Tries again whatever has failed. True when everything is saved. */
  async flush(): Promise<boolean> {
    for (const key of [...this.waiting.keys()]) this.start(key);
    while (this.sending.size > 0) await Promise.all(this.sending.values());
    return this.waiting.size === 0;
  }

  /** For a closing window, which cannot wait its turn. */
  sendAllNow(): void {
    for (const send of this.waiting.values()) void send();
  }

  /** Gives up on a record that has been deleted. */
  forget(key: string): void {
    this.waiting.delete(key);
    this.failures.delete(key);
    this.announce();
  }

  private start(key: string): void {
    const send = this.waiting.get(key);
    if (send && !this.sending.has(key)) {
      this.waiting.delete(key);
      this.sending.set(
        key,
        send().then((result) => this.finish(key, send, result)),
      );
    }
    this.announce();
  }

  private finish(key: string, send: Send, result: Result<unknown>): void {
    this.sending.delete(key);
    if (!result.ok && result.error.code === 'not-found') {
      this.forget(key);
      return this.onGone(result.error);
    }
    if (result.ok) this.failures.delete(key);
    else this.failures.set(key, result.error);

    if (result.ok || this.waiting.has(key)) return this.start(key);
    this.waiting.set(key, send);
    this.announce();
  }

  private announce(): void {
    const [failure = null] = this.failures.values();
    this.onStatus({ unsaved: this.waiting.size + this.sending.size > 0, failure });
  }
}
