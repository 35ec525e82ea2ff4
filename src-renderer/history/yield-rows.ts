import type { MonthlyYield } from '../../src-main/domain/records/floor.ts';
import type { Kind } from '../../src-main/domain/job/job.ts';
import { groupBy, range, sum } from '../../src-main/domain/lists.ts';
import type { Output } from '../../src-main/shop/api.ts';
import { format, t } from '../text/index.ts';

const MONTHS_SHOWN = 12;

export type Amounts = Omit<MonthlyYield, 'month' | 'materialId'>;

/** One material over the months on show, or all those of one kind. */
export interface YieldRow {
  name: string;
  kind: Kind;
  isSum: boolean;
  /** By month; null where nothing was cut. */
  months: (Amounts | null)[];
  total: Amounts;
}

const startOf = (month: string, later = 0): Date =>
  new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5)) - 1 + later));

export const nameMonth = (month: string): string => format.month(startOf(month));

/** The twelve months that end `yearsBack` before the last in which anything was cut, and none before the first. */
export function monthsShown(all: readonly MonthlyYield[], yearsBack: number): string[] {
  const months = all.map(({ month }) => month).sort();
  if (months.length === 0) return [];
  return range(MONTHS_SHOWN)
    .map((index) => startOf(months[months.length - 1], index + 1 - MONTHS_SHOWN * (yearsBack + 1)))
    .map((date) => date.toISOString().slice(0, 7))
    .filter((month) => month >= months[0]);
}

const add = (list: Amounts[]): Amounts => ({
  slabs: sum(list, ({ slabs }) => slabs),
  stock: sum(list, ({ stock }) => stock),
  pieces: sum(list, ({ pieces }) => pieces),
  remnants: sum(list, ({ remnants }) => remnants),
});

/** Slabs and then rolls, whose areas and lengths cannot be added: each kind's sum, then its materials, most cut first. */
export function yieldRows({ months, materials }: Output<'history.yields'>, shown: string[]): YieldRow[] {
  const byMaterial = groupBy(
    months.filter(({ month }) => shown.includes(month)),
    ({ materialId }) => materialId,
  );
  function row(name: string, kind: Kind, isSum: boolean, cut: MonthlyYield[]): YieldRow {
    const byMonth = groupBy(cut, ({ month }) => month);
    const amounts = shown.map((month) => byMonth.get(month)).map((own) => (own ? add(own) : null));
    return { name, kind, isSum, months: amounts, total: add(cut) };
  }
  return (['slab', 'roll'] as const).flatMap((kind) => {
    const own = materials.filter((material) => material.kind === kind && byMaterial.has(material.id));
    const cutOf = ({ id }: { id: number }): MonthlyYield[] => byMaterial.get(id) ?? [];
    const rows = own.map((material) => row(material.name, kind, false, cutOf(material)));
    rows.sort((a, b) => b.total.stock - a.total.stock);
    return own.length > 1 ? [row(t.history.yields.all[kind], kind, true, own.flatMap(cutOf)), ...rows] : rows;
  });
}
