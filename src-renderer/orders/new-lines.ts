import type { Unit } from '../../src-main/domain/measures/units.ts';
import { measureIn, worthOf } from '../../src-main/domain/records/amount-text.ts';
import { placedEdges } from '../../src-main/domain/records/edges.ts';
import { blankLine } from '../../src-main/domain/records/grid.ts';
import type { OrderLine } from '../../src-main/domain/records/order.ts';
import type { MaterialHead } from '../../src-main/domain/records/yard.ts';
import { topWithEdges } from '../../src-main/domain/tops/edits.ts';
import { usualSize } from '../../src-main/domain/tops/usual.ts';

type Materials = readonly Pick<MaterialHead, 'id' | 'kind' | 'veined'>[];

export const ofMaterial = (
  materialId: number | null,
  materials: Materials,
): Pick<OrderLine, 'materialId' | 'followVein'> => ({
  materialId,
  followVein: materials.find(({ id }) => id === materialId)?.veined ?? false,
});

export const newRow = (id: string, above: OrderLine | undefined, materials: Materials): OrderLine => ({
  ...blankLine(id),
  ...ofMaterial(above?.materialId ?? materials.at(0)?.id ?? null, materials),
});

export const LINE_KINDS = ['top', 'length', 'area'] as const;
export type LineKind = (typeof LINE_KINDS)[number];

const STARTING_AMOUNT = 10;

/** A blank row, filled with usual sizes to be typed over. It takes a slab material, if its own is a roll. */
export function startedAs(kind: LineKind, blank: OrderLine, materials: Materials, unit: Unit): OrderLine {
  const slabs = materials.filter((own) => own.kind === 'slab');
  const isOnSlab = slabs.length === 0 || slabs.some(({ id }) => id === blank.materialId);
  const line = { ...blank, ...(!isOnSlab && ofMaterial(slabs[0].id, materials)), edges: [] };
  if (kind === 'top')
    return {
      ...line,
      length: usualSize('length', unit),
      width: usualSize('depth', unit),
      top: topWithEdges(['bottom']),
    };
  const size = STARTING_AMOUNT * worthOf(measureIn({ unit }), kind);
  if (kind === 'area') {
    const side = usualSize('tile', unit);
    return { ...line, length: side, width: side, amount: { by: kind, area: size, extra: 10 } };
  }
  const amount = { by: kind, total: size, least: usualSize('shortestLength', unit), extra: 5 };
  return { ...line, length: usualSize('longestLength', unit), width: usualSize('skirting', unit), amount };
}

/** A plain row as a straight top with the same edges. One that is wider than long is turned, unless the vein forbids. */
export function asTop(line: OrderLine): OrderLine {
  const { length, width, edges, followVein } = line;
  const turns = !followVein && Number(width) > Number(length);
  const sides = turns && { length: width, width: length };
  return { ...line, ...sides, edges: [], top: topWithEdges(placedEdges(edges, turns)) };
}
