import { fromMm, MAX_LENGTH_MM } from '../../src-main/domain/measures/length.ts';
import type { Scale } from '../../src-main/domain/measures/typed-length.ts';
import { readFigure, showFigure } from '../../src-main/domain/records/amount-text.ts';
import { format, read, t } from '../text/index.ts';
import { sideProblem } from './grid/cell-text.ts';

/** How a number is shown and read. `read` answers undefined for text that breaks the rule. */
export interface NumberRule<Value> {
  unit: string;
  placeholder: string;
  problem(text: string): string;
  show(value: Value): string;
  read(text: string): Value | undefined;
}

export function lengthRule(most: number, scale: Scale, advice?: string): NumberRule<number> {
  return {
    unit: format.unitOf(scale),
    placeholder: '',
    problem(text) {
      const { cause } = read.whyNoSide(text, scale);
      const isInDoubt = cause === 'ambiguous' || cause === 'unlikely';
      return isInDoubt
        ? t.settings.notSaved(sideProblem('', text, scale))
        : (advice ?? t.settings.badLength(format.exactWithUnit(most, scale)));
    },
    show: (length) => format.sideCell(length, scale),
    read: (text) => read.length(text, scale, most) ?? undefined,
  };
}

/** Any length along a top, from 0. */
export const distanceRule = (): NumberRule<number> => lengthRule(fromMm(MAX_LENGTH_MM), 'side', t.settings.badDistance);

export function sizeRule(): NumberRule<number> {
  const rule = lengthRule(fromMm(MAX_LENGTH_MM), 'side', t.settings.badSize);
  return { ...rule, read: (text) => rule.read(text) || undefined };
}

/** In cents. Nothing is 0. */
export function moneyRule(): NumberRule<number> {
  return {
    unit: '',
    placeholder: '',
    problem: () => t.settings.notSaved(t.grid.badCost),
    show: format.moneyCell,
    read(text) {
      const cents = read.moneyCell(text) || 0;
      return typeof cents === 'number' ? cents : undefined;
    },
  };
}

/** A figure with up to two decimals, one of which is `worth` so much of the value. */
export function figureRule({
  worth,
  most,
  isAboveZero,
}: {
  worth: number;
  most: number;
  isAboveZero: boolean;
}): NumberRule<number> {
  return {
    unit: '',
    placeholder: '',
    problem: () => t.settings.badFigure(Math.floor(most / worth), isAboveZero),
    show: (value) => showFigure(value / worth, format.notation),
    read(text) {
      const value = readFigure(text.trim() || '0') * worth;
      return value <= most && (value > 0 || !isAboveZero) ? value : undefined;
    },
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
