import { bestSequence, Budget, realClock, type BestSequence } from '../../engine/index.ts';

/** Runs on the caller's thread, which suits the command line only. */
export function sequenceLayouts<Stack>(feeds: Stack[][], seconds: number): BestSequence {
  return bestSequence(feeds, new Budget(realClock(), seconds));
}
