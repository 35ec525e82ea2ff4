import { unitFor, type Scale } from '../../src-main/domain/measures/typed-length.ts';
import type { CutStep } from '../../src-main/domain/plan/cut-steps.ts';
import { format, t } from '../text/index.ts';

export const unitOf = (scale: Scale): string => t.units.inPhrase[unitFor(scale, format.notation.unit)];
export const unbroken = (size: string): string => size.replaceAll(' ', '\u00a0');

/** The distances of some cuts in turn, each with how often it is set in a row. */
export function settingsOf(cuts: CutStep[]): { amount: string; times: number }[] {
  const starts = [...cuts.keys()].filter((index) => cuts[index].distance !== cuts[index - 1]?.distance);
  return starts.map((start, at) => ({
    amount: format.length(cuts[start].distance),
    times: (starts[at + 1] ?? cuts.length) - start,
  }));
}
