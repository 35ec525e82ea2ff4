import { sum } from '../../src-main/domain/lists.ts';

/** A longer silence ends a scan. A wireless scanner may stall for less. */
export const PAUSE_MS = 300;
/** Some scanners end a code with two Enters. */
const ECHO_MS = 80;
/** Between the keys of a scanner that is too slow to be told from a person. */
const SLOW_MS = 600;
const SHORTEST = { Enter: 2, Tab: 3 };
/** One gap in so many may be a stall. */
const STALL_IN = 4;
/** The keys in a run that is longer than a typist's burst. */
const LONG_RUN = 6;
/**
 * The slowest mean gap of a scan, in ms. A very fast typist keeps up 80, and bursts only by rolling: a key goes down
 * before the last is up.
 */
const PACE = { clean: { short: 40, long: 50 }, rolled: { short: -1, long: 25 } };

interface Stroke {
  key: string;
  time: number;
  isRolled: boolean;
}

export interface Heard {
  /** The key is part of a scan, or may yet turn out to be, so it must not act now. */
  taken: boolean;
  code?: string;
}

function isAtScannersPace(run: Stroke[], stalls: number): boolean {
  const gaps = run.slice(1).map(({ time }, index) => time - run[index].time);
  const steady = gaps.toSorted((a, b) => b - a).slice(stalls);
  const paces = run.slice(1).some(({ isRolled }) => isRolled) ? PACE.rolled : PACE.clean;
  return sum(steady, (gap) => gap) <= steady.length * paces[gaps.length < LONG_RUN ? 'short' : 'long'];
}

/** Tells a keyboard-wedge scanner, which types a code and then Enter or Tab, from a person, by the pace of the keys. */
export class Scanner {
  private run: Stroke[] = [];
  private isKeyDown = false;
  private endedAt = -Infinity;
  private slow = { count: 0, time: -Infinity };

  /** `isTyping` knows the texts that belong where the cursor is, however fast they come. */
  hear(key: string, time: number, isTyping: (text: string) => boolean = () => false): Heard {
    if (time - (this.run.at(-1)?.time ?? time) > PAUSE_MS) this.run = [];
    const stroke = { key, time, isRolled: this.isKeyDown };
    if (key.length === 1) return { taken: this.add(stroke) };

    const run = this.run;
    this.run = [];
    this.isKeyDown = false;
    if (key !== 'Enter' && key !== 'Tab') return { taken: false };
    const text = run.map((own) => own.key).join('');
    const isSwift = isAtScannersPace([...run, stroke], Math.floor(run.length / STALL_IN));
    const isCode = run.length >= SHORTEST[key] && /[\p{L}\d]/u.test(text) && !isTyping(text);
    if (!isCode || !isSwift) return { taken: time - this.endedAt < ECHO_MS };
    this.ended(time);
    return { taken: true, code: text.trim() };
  }

  /** A key has come up. */
  lift(): void {
    this.isKeyDown = false;
  }

  /** What came so far was a person's. */
  forget(): void {
    this.run = [];
  }

  ended(time: number): void {
    this.run = [];
    this.slow.count = 0;
    this.endedAt = time;
  }

  /** Whether several characters have just come, at any pace. */
  followsCharacters(time: number): boolean {
    return this.slow.count > 1 && time - this.slow.time <= SLOW_MS;
  }

  private add(stroke: Stroke): boolean {
    const { key, time } = stroke;
    if (this.run.length === 0 && key === ' ') return false;
    // A space does not count, or stray letters could swallow a run of pedal presses.
    if (key !== ' ') this.slow = { count: time - this.slow.time > SLOW_MS ? 1 : this.slow.count + 1, time };
    this.isKeyDown = true;
    this.run.push(stroke);
    return isAtScannersPace(this.run, Math.ceil(this.run.length / STALL_IN));
  }
}
