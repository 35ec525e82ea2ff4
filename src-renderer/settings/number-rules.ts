import type { Scale } from '../../src-main/domain/measures/typed-length.ts';
import { format, read, t } from '../text/index.ts';
import { sideProblem } from '../ui/grid/cell-text.ts';

/** How a numeric setting is shown and read. `read` answers undefined for text that breaks the rule. */
export interface NumberRule<Value> {
  unit: string;
  placeholder: string;
  problem(text: string): string;
  show(value: Value): string;
  read(text: string): Value | undefined;
}

export function lengthRule(most: number, scale: Scale): NumberRule<number> {
  return {
    unit: format.unitOf(scale),
    placeholder: '',
    problem(text) {
      const { cause } = read.whyNoSide(text, scale);
      const isInDoubt = cause === 'ambiguous' || cause === 'unlikely';
      return isInDoubt
        ? t.settings.notSaved(sideProblem('', text, scale))
        : t.settings.badLength(format.exactWithUnit(most, scale));
    },
    show: (length) => format.sideCell(length, scale),
    read: (text) => read.length(text, scale, most) ?? undefined,
  };
}

export function countRule(most: number, unit = ''): NumberRule<number> {
  return {
    unit,
    placeholder: '',
    problem: () => t.settings.badCount(most),
    show: String,
    read(text) {
      const count = /^\d+$/.test(text.trim()) ? Number(text) : 0;
      return count >= 1 && count <= most ? count : undefined;
    },
  };
}

export function percentRule(most: number): NumberRule<number> {
  const rule = countRule(most, '%');
  return {
    ...rule,
    problem: () => t.settings.badPercent(most),
    read: (text) => (text.trim() === '0' ? 0 : rule.read(text)),
  };
}

/** A count that may be left empty for no limit. */
export function limitRule(most: number): NumberRule<number | null> {
  return {
    unit: '',
    placeholder: t.settings.noLimit,
    problem: () => t.settings.badLimit(most),
    show: (limit) => String(limit ?? ''),
    read: (text) => (text.trim() === '' ? null : countRule(most).read(text)),
  };
}
