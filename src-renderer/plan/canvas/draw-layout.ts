import { centreOf, type Rect } from '../../../src-main/domain/drawing/rect.ts';
import { COLOURS, VEIN_LENGTH, veinArrow, veinMark, type Item } from '../../drawing/items.ts';
import { itemsOf } from '../../drawing/styles.ts';
import { format, t } from '../../text/index.ts';
import type { Group } from './konva-painter.ts';
import type { Labelled, Picture } from './picture.ts';

const DIMENSION_GAP = 32;

function* dimensions({ stock, layout }: Picture): Iterable<Item> {
  const [{ x, y }, top, look] = [centreOf(stock), stock.y - DIMENSION_GAP, { fontSize: 12, fill: COLOURS.muted }];
  yield { ...look, text: format.lengthWithUnit(layout.stock.length), x, y: top };
  if (layout.kind === 'roll') return;
  yield { ...look, text: format.lengthWithUnit(layout.stock.width), x: stock.x - DIMENSION_GAP - 4, y, turned: true };
  const start = { x: Math.max(x + 100, stock.x + stock.width - VEIN_LENGTH), y: top };
  if (layout.veined) yield* veinMark(t.plan.vein, start);
}

/** In the corner of a piece that follows the vein, if its label leaves room. */
function veinOf({ room: rect, label, marked = [] }: Labelled, overPhoto: boolean): Item[] {
  const [right, bottom] = [rect.x + rect.width, rect.y + rect.height];
  if (!label || rect.height <= 13 || label.bounds.x + label.bounds.width >= right - 36) return [];
  const start = { x: right - 28, y: bottom - Math.min(marked.length > 0 ? 13 : 10, rect.height / 2) };
  const mark = veinArrow(start, 18, COLOURS.ink);
  return overPhoto ? [{ ...mark, stroke: COLOURS.halo, strokeWidth: 3 }, mark] : [{ ...mark, opacity: 0.6 }];
}

export const badge = (number: number, rect: Rect, fill = COLOURS.ink): Item[] => [
  { ...rect, fill, cornerRadius: rect.height / 2, stroke: COLOURS.halo },
  { text: String(number), ...centreOf(rect), fontSize: 10.5, strong: true, fill: COLOURS.halo },
];

export const badges = ({ cuts }: Picture): Group[] =>
  cuts.flatMap(({ number, spot }) => (spot ? { name: 'cut', number, items: badge(number, spot) } : []));

export function drawLayout(picture: Picture): (Item | Group)[] {
  const { layout, figures, overPhoto } = picture;
  const stone = figures.flatMap((figure): (Item | Group)[] => {
    const items = itemsOf(figure, overPhoto, figure.label);
    if (figure.role !== 'piece') return items;
    const { number, piece, stay } = layout.pieces[figure.piece ?? 0];
    if (layout.kind === 'slab' && !piece.rotate) items.push(...veinOf(figure, overPhoto));
    return [{ name: 'piece', number, stack: stay.stack, items }];
  });
  return [...stone, ...dimensions(picture), ...badges(picture)];
}
