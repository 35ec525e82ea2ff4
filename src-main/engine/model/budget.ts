export interface Clock {
  /** Seconds. */
  now(): number;
  /** False when only work moves it. */
  readonly isReal: boolean;
  /** Searches report their work as a rough number of microseconds. A real clock ignores it. */
  spend(microseconds: number): void;
}

/** A clock that only work moves, so that a run on it is repeatable on any machine. */
export function workClock(): Clock {
  let seconds = 0;
  return { isReal: false, now: () => seconds, spend: (microseconds) => void (seconds += microseconds / 1e6) };
}

export const realClock = (now = (): number => performance.now() / 1000): Clock => ({
  isReal: true,
  now,
  spend: () => {},
});

/** The stop condition of a search: a stretch of time on a clock, which something else may cut short. */
export class Budget {
  private readonly clock: Clock;
  private readonly start: number;
  private readonly cutShort: () => boolean;
  readonly seconds: number;

  constructor(clock: Clock, seconds: number, cutShort: () => boolean = () => false) {
    this.clock = clock;
    this.start = clock.now();
    this.seconds = seconds;
    this.cutShort = cutShort;
  }

  spend(microseconds: number): void {
    this.clock.spend(microseconds);
  }

  secondsLeft(): number {
    return Math.max(0, this.start + this.seconds - this.clock.now());
  }

  /** A time limit for code that keeps its own clock. */
  wallSecondsLeft(): number {
    return this.clock.isReal ? this.secondsLeft() : 1e6;
  }

  /** From 0 at the start to 1 at the end. */
  progress(): number {
    return this.seconds > 0 ? 1 - this.secondsLeft() / this.seconds : 1;
  }

  isOver(): boolean {
    return this.secondsLeft() <= 0 || this.cutShort();
  }

  /** A share of what is left. */
  share(fraction: number, mostSeconds = Infinity): Budget {
    return new Budget(this.clock, Math.min(this.secondsLeft() * fraction, mostSeconds), this.cutShort);
  }

  /** What is left, ending sooner once the condition holds. */
  until(condition: () => boolean): Budget {
    return new Budget(this.clock, this.secondsLeft(), () => this.cutShort() || condition());
  }
}
