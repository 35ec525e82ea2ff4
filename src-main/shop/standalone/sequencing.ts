import { Budget, realClock } from '../../engine/model/budget.ts';
import { bestSequence, type BestSequence } from '../../engine/stacks/best-sequence.ts';

/** Runs on the caller's thread, which suits the command line only. */
export function sequenceLayouts<Stack>(feeds: Stack[][], seconds: number): BestSequence {
  return bestSequence(feeds, new Budget(realClock(), seconds));
}
