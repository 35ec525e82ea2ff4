import { availableParallelism } from 'node:os';
import type { ShopEvent } from '../api.ts';
import type { RunContext } from './dependencies.ts';
import type { RunKind } from './run-queue.ts';

const SHARE_OF_PLANNING_TIME = 0.5;
const MOST_SECONDS = 60;
const MOST_THREADS = 4;

/** What all the searches of one question may take together. */
export interface Allowance {
  seconds: number;
  threads: number;
  signal: AbortSignal;
}

/** A question about a stored plan, which searches of a changed job answer in the background. */
export interface WhatIf<Finding> {
  kind: Exclude<RunKind, 'planning' | 'comparing'>;
  /** Null if there is nothing to say. */
  find(allowance: Allowance): Promise<Finding | null>;
  keep(finding: Finding): void;
  /** What the windows hear of its end, if anything. */
  tell(finding: Finding | null): ShopEvent | null;
}

export function askWhatIf<Finding>(
  { store, queue, push }: RunContext,
  planId: number,
  question: WhatIf<Finding>,
): void {
  queue.add({
    kind: question.kind,
    planId,
    async work(signal) {
      const seconds = Math.min(MOST_SECONDS, store.settings.get().seconds * SHARE_OF_PLANNING_TIME);
      // One core is left to the screens.
      const threads = Math.max(1, Math.min(MOST_THREADS, availableParallelism() - 1));
      const finding = await question.find({ seconds, threads, signal });
      if (finding && !signal.aborted) question.keep(finding);
      return finding;
    },
    onEnd(finding) {
      const event = question.tell(finding);
      if (event) push(event);
    },
  });
}
