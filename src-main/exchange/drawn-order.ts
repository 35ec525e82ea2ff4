import { groupBy, range } from '../domain/lists.ts';
import { lineQuantity, topOf, type Order } from '../domain/records/order.ts';
import type { MaterialHead } from '../domain/records/yard.ts';
import { seamsOf } from '../domain/tops/plan-view.ts';
import type { SizedTop, TopRules, Way } from '../domain/tops/top.ts';

/** All that an order's shop drawing shows. None of its lines has a problem. */
export interface DrawnOrder {
  order: Order;
  title: string;
  materials: MaterialHead[];
  rules: TopRules;
  /** By line, the way in which a released plan divides each copy of its top. */
  released: Partial<Record<string, (Way | null)[]>>;
}

/** The copies of a top that are divided alike, and so share a page. */
export interface TopSheet {
  /** In the order's grid, from 1. */
  row: number;
  label: string;
  top: SizedTop;
  material: MaterialHead | undefined;
  /** Null while the planner has yet to choose. */
  way: Way | null;
  isFixed: boolean;
  copies: number;
  /** The copies that its line asks for. */
  ordered: number;
}

const seamsKey = (top: SizedTop, way: Way | null): string =>
  JSON.stringify(
    way &&
      seamsOf(top, way)
        .map(({ leg, at }) => `${leg} ${at}`)
        .sort(),
  );

/** A released copy keeps its seams, whatever is fixed afterwards: they are those of its stone. */
export function topSheets({ order, materials, released }: DrawnOrder): TopSheet[] {
  return order.lines.flatMap((line, index) => {
    const [top, ordered] = [topOf(line), lineQuantity(line)];
    if (!top) return [];
    const ways = range(ordered).map((copy) => released[line.id]?.[copy] ?? top.way);
    return [...groupBy(ways, (way) => seamsKey(top, way))].map(([key, alike]) => ({
      ...{ row: index + 1, label: line.label.trim(), top, ordered },
      material: materials.find(({ id }) => id === line.materialId),
      way: alike[0],
      isFixed: top.way !== null && key === seamsKey(top, top.way),
      copies: alike.length,
    }));
  });
}
