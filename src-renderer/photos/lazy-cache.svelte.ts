/** A value that was asked for this lately is on the screen, and dropping it would only load it again. */
const IN_USE_MS = 10_000;

interface Entry<Value> {
  value: Value | undefined;
  askedAt: number;
  /** Counts the loads, so that an answer that has been overtaken is dropped. */
  turn: number;
  isStale: boolean;
}

/** Values that load when first read. Reading is safe in `$derived` and markup, which run again once one has come. */
export class LazyCache<Value> {
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- It is written while `$derived` runs, which state cannot be.
  private readonly entries = new Map<string, Entry<Value>>();
  private readonly most: number;
  private version = $state(0);

  /** Over `most` values, those that were read longest ago go. */
  constructor(most: number) {
    this.most = most;
  }

  /** Undefined until `load` has answered. A load that fails answers undefined too, and is tried after `outdate`. */
  get(key: string, load: () => Promise<Value | undefined>): Value | undefined {
    void this.version;
    const entry = this.entries.get(key) ?? { value: undefined, askedAt: 0, turn: 0, isStale: true };
    entry.askedAt = performance.now();
    this.entries.delete(key);
    this.entries.set(key, entry);
    if (entry.isStale) void this.fill(entry, load);
    return entry.value;
  }

  /** Values load again when they are next read, and until then stay as they were. */
  outdate(isOutdated: (key: string, value: Value | undefined) => boolean): void {
    for (const [key, entry] of this.entries) entry.isStale ||= isOutdated(key, entry.value);
    this.version++;
  }

  private async fill(entry: Entry<Value>, load: () => Promise<Value | undefined>): Promise<void> {
    entry.isStale = false;
    const turn = ++entry.turn;
    // Leaves the reader's own run, where no state may be written.
    const value = await Promise.resolve().then(load);
    if (turn !== entry.turn || value === undefined) return;
    entry.value = value;
    for (const [key, other] of this.entries) {
      const isSpare = other !== entry && performance.now() - other.askedAt > IN_USE_MS;
      if (isSpare && this.entries.size > this.most) this.entries.delete(key);
    }
    this.version++;
  }
}
