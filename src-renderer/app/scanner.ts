/** Between two keys of a scan. Wireless scanners can be slow, and a person typing a code keeps within it too. */
const GAP_MS = 600;
/** Some scanners end a code with two Enters. */
const ECHO_MS = 80;
const SHORTEST_BEFORE_TAB = 3;

/** Picks codes out of the keys that no field takes: a keyboard-wedge scanner types one and then Enter or Tab. */
export class Scanner {
  #typed = '';
  #typedAt = -Infinity;
  #endedAt = -Infinity;

  /** `taken` means that the key is part of a scan and must not also press something. */
  hear(key: string, time: number): { taken: boolean; code?: string } {
    if (time - this.#typedAt > GAP_MS) this.#typed = '';
    const code = this.#typed;
    if (key === 'Enter' ? code !== '' : key === 'Tab' && code.length >= SHORTEST_BEFORE_TAB) {
      this.ended(time);
      return { taken: true, code: code.trim() };
    }
    if (key === 'Enter') return { taken: time - this.#endedAt < ECHO_MS };
    if (key === 'Tab' || key === 'Escape') this.#typed = '';
    if (key.length > 1 || (key === ' ' && code === '')) return { taken: false };
    this.#typed += key;
    // A space does not keep a scan alive, or one stray letter could swallow a run of pedal presses.
    if (key !== ' ') this.#typedAt = time;
    return { taken: key === ' ' };
  }

  ended(time: number): void {
    this.#typed = '';
    this.#endedAt = time;
  }
}
