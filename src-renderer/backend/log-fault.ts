import { reportFault } from '../../src-main/domain/faults/fault-report.ts';
import { sendFaultToHost } from './web-bridge.ts';
import { windowBridge } from './window-bridge.ts';

/** An error in a loop must not flood the host. */
const MOST_REPORTS = 50;
const reported = new Set<string>();

/** Puts an error of the page in the host's log, once. */
export function logFault(error: unknown): void {
  const report = reportFault(error);
  if (reported.has(report) || reported.size >= MOST_REPORTS) return;
  reported.add(report);
  if (windowBridge) windowBridge.logFault(report);
  else sendFaultToHost(report);
}

export function logUncaughtErrors(): void {
  // A browser's own warnings, such as that of a ResizeObserver loop, come without an error.
  addEventListener('error', ({ error }) => error && logFault(error));
  addEventListener('unhandledrejection', ({ reason }) => logFault(reason));
}
