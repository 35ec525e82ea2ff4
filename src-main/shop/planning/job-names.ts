import type { JobTop } from '../../domain/job/job.ts';
import { DECIMAL_MARK, type Language } from '../../domain/language.ts';
import { showLength } from '../../domain/measures/units.ts';
import type { NamedOrder } from '../../domain/records/order.ts';
import type { Settings } from '../../domain/records/settings.ts';
import type { PartName } from '../../domain/tops/parts.ts';
import type { Top, Way } from '../../domain/tops/top.ts';
import { COMMON } from '../../text/common.ts';
import { shortName, titleOf } from '../../text/order-names.ts';
import { partName, wayName } from '../../text/top-names.ts';

export { jobName, titleOf } from '../../text/order-names.ts';

/** Ids show in messages and files, so they are what people typed, with "(2)" added where that repeats. */
export function uniqueNames(): (wanted: string) => string {
  const taken = new Set<string>();
  const uses = new Map<string, number>();
  return (wanted) => {
    let [name, use] = [wanted, uses.get(wanted) ?? 1];
    while (taken.has(name)) name = `${wanted} (${++use})`;
    taken.add(name);
    uses.set(wanted, use);
    return name;
  };
}

/** Names the orders of one job in turn, so that two with the same number can be told apart. */
export function orderNamer(language: Language): (order: NamedOrder) => { id: string; label: string } {
  const unique = uniqueNames();
  return (order) => {
    const id = unique(shortName(order, language));
    return { id, label: titleOf({ ...order, number: order.number.trim() && id }, language) };
  };
}

/** `index` is the line's in its order. */
export const lineName = (order: string, index: number): string => `${order}/${index + 1}`;

/** Of a stack that holds one line of an order, or one set. */
export const lineStackLabel = (order: string, id: string, label: string): string =>
  label ? `${order} · ${label}` : id;

/** In the label, so that every screen and paper that names the piece says it. */
export const unmatchedLabel = (label: string, language: Language): string => COMMON[language].names.unmatched(label);

/** `line` is the line's name and `label` as it was typed. `copy` counts from 0, and is null for the only one. */
export function topNames(line: string, label: string, copy: number | null): JobTop {
  if (copy === null) return { id: line, label: label || line };
  const id = `${line}.${copy + 1}`;
  return { id, label: label ? `${label} (${copy + 1})` : id };
}

/** "1042/1-b3" is the third part of the top's second way. */
export const partId = (top: string, option: number, index: number): string =>
  `${top}-${(option + 10).toString(36)}${index + 1}`;

export function partLabel(
  topLabel: string,
  top: Top,
  { name, unmatched }: { name: PartName; unmatched?: boolean },
  language: Language,
): string {
  const label = `${topLabel} · ${partName(top, name, language)}`;
  return unmatched ? unmatchedLabel(label, language) : label;
}

export function wayLabel(top: Top, way: Way, { unit, ...settings }: Pick<Settings, 'language' | 'unit'>): string {
  const language = settings.language ?? 'en';
  const notation = { unit, decimalMark: DECIMAL_MARK[language] };
  return wayName(
    top,
    way,
    language,
    (length) => `${showLength(length, notation)} ${COMMON[language].units.symbols[unit]}`,
  );
}

/** `index` is the row's in its material's grid, and null for a size to buy. */
export const stockLabel = (material: string, code: string, index: number | null): string =>
  code.trim() || (index === null ? material : `${material} #${index + 1}`);
