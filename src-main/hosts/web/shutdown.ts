const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Calls the listener whenever the process is asked to end. Returns the function that stops listening. */
export function onShutdown(listener: () => void): () => void {
  // "disconnect": the process that started this one under a newer Node is gone.
  const events = [...SIGNALS, 'disconnect'];
  for (const event of events) process.on(event, listener);
  return () => events.forEach((event) => process.off(event, listener));
}

/** Waits to be asked to end, then closes. Further signals are ignored meanwhile, so closing is never cut short. */
export async function closeOnShutdown(close: () => Promise<void>): Promise<void> {
  let stopListening = (): void => {};
  await new Promise<void>((resolve) => (stopListening = onShutdown(resolve)));
  await close().finally(stopListening);
}
