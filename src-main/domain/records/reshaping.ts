import { SIDE_NAMES, type Top } from '../tops/top.ts';
import type { OrderLine } from './order.ts';

/** Its seams are no part of it: a copy that is begun keeps its own, and the others are free. Nor are names of cut-outs. */
function shapeOfTop({ left, right, sides, cutouts }: Top): unknown {
  return [
    [left, right].map((leg) => leg && [leg.length, leg.depth]),
    SIDE_NAMES.map((name) => {
      const { finish, addition } = sides[name] ?? {};
      const work = finish?.kind === 'profile' ? [finish.name] : (finish?.kind ?? 'raw');
      return [work, addition && [addition.kind, addition.height, addition.matched]];
    }),
    cutouts.map(({ leg, centre, setback, length, width, radius }) => [leg, centre, setback, length, width, radius]),
  ];
}

export const isSameTop = (a: Top, b: Top): boolean => JSON.stringify(shapeOfTop(a)) === JSON.stringify(shapeOfTop(b));

const shapeOf = ({ length, width, materialId, followVein, edges, top, amount }: OrderLine): string =>
  JSON.stringify([
    length,
    width,
    materialId,
    followVein,
    top ? { top: shapeOfTop(top) } : edges.toSorted(),
    amount?.by,
  ]);

/** Whether stone that was cut for a line would no longer be what it asks for. A line that is gone is reshaped. */
export const isReshaped = (before: OrderLine, after: OrderLine | undefined): boolean =>
  !after || shapeOf(before) !== shapeOf(after);
