export interface Throttle {
  request(): void;
  cancel(): void;
}

/** Acts on the first request at once, and on those that follow once per interval, so the last is never lost. */
export function throttle(act: () => void, intervalMs: number): Throttle {
  let pause: NodeJS.Timeout | undefined;
  let owed = false;
  function settle(): void {
    pause = owed ? setTimeout(settle, intervalMs) : undefined;
    if (!owed) return;
    owed = false;
    act();
  }
  return {
    request() {
      owed = true;
      if (!pause) settle();
    },
    cancel: () => clearTimeout(pause),
  };
}
