import { sum } from '../../src-main/domain/lists.ts';
import { lengthWanted } from '../../src-main/domain/records/amount.ts';
import {
  lineKind,
  lineQuantity,
  orderTitle,
  topOf,
  type Order,
  type OrderLine,
} from '../../src-main/domain/records/order.ts';
import { orderFigures, progressOf, type OrderProgress } from '../../src-main/domain/records/progress.ts';
import { areaOfTop } from '../../src-main/domain/tops/plan-view.ts';
import { LENGTH_OF } from '../../src-main/domain/measures/units.ts';
import type { Material } from '../../src-main/domain/records/yard.ts';
import { toMetres } from '../text/format.ts';
import { format, t } from '../text/index.ts';
import { runFigure, runningLength } from './amount-words.ts';

export const titleOf = (order: Pick<Order, 'number' | 'customer'>): string => orderTitle(order) || t.orders.unnamed;

/** "12 pieces · 6.40 m²", by which a slip of a digit shows at a glance. */
export function totalsOf({ lines }: Order, materials: Material[]): string {
  const metres = { slab: 0, roll: 0 };
  let pieces = 0;
  // One pass that makes no list, since it runs at every keystroke.
  for (const line of lines) {
    const quantity = lineQuantity(line);
    const kind = lineKind(line, materials);
    const width = kind === 'roll' ? LENGTH_OF.m : line.width;
    pieces += quantity;
    const top = topOf(line);
    const length = line.amount?.by === 'length' ? lengthWanted(line.amount) : line.length;
    if (top) metres.slab += (quantity * areaOfTop(top)) / LENGTH_OF.m ** 2;
    else if (kind && typeof length === 'number' && typeof width === 'number')
      metres[kind] += quantity * toMetres(length) * toMetres(width);
  }
  if (pieces === 0) return t.orders.noPieces;
  const extents = (['slab', 'roll'] as const).flatMap((kind) =>
    metres[kind] ? format.extent(kind, metres[kind]) : [],
  );
  return [t.app.pieces(pieces), ...extents].join(' · ');
}

/** In pieces; or while it is part done, in metres for a line by the metre and in parts for a top. */
export function progressWords(progress: OrderProgress, line: OrderLine): string {
  const [figures, { length, parts, copies = [] }] = [
    orderFigures({ lines: [line] }, progress),
    progressOf(progress, line),
  ];
  const stage =
    figures.progress === 'cutting' ? 'cut' : figures.progress === 'planned' && figures.unplanned > 0 ? 'planned' : null;
  const words = t.topEditor.progress;
  if (stage && length && line.amount?.by === 'length')
    return words.length[stage](runFigure(length[stage]), runningLength(lengthWanted(line.amount)));
  if (!stage || !parts) return t.orders.lineProgress(figures);
  // How many parts a copy has is known only once it is begun.
  return words.parts[stage](parts[stage], copies.length >= figures.pieces ? sum(copies, ({ of }) => of) : null);
}
