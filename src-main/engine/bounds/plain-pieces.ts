import { beside, area, contains, endOf, slice, type Box, type Size } from '../../domain/measures/geometry.ts';
import type { Item } from '../model/problem.ts';

export interface PlainPiece extends Size {
  item: Item;
  turns: boolean;
}

/** The rectangles round a notch. A cut along each of its sides, carried on through the piece, would free them all. */
function around(solid: Box, notch: Box | undefined): Box[] {
  if (!notch) return [solid];
  const band = slice(solid, 'y', notch.y, endOf(notch, 'y'));
  return [...beside(solid, notch, 'y'), ...beside(band, notch, 'x')].filter((box) => area(box) > 0);
}

/** A material's items with matched sets and notched pieces taken apart and no runs, which no plan finds harder to place. */
export const plainPieces = (items: Item[], material: number): PlainPiece[] =>
  items
    .filter((item) => item.material === material && !item.run)
    .flatMap((item) =>
      (item.solids ?? [{ x: 0, y: 0, length: item.length, width: item.width }])
        .flatMap((solid) =>
          around(
            solid,
            item.plates?.find((plate) => contains(solid, plate)),
          ),
        )
        .map(({ length, width }) => ({ item, length, width, turns: item.turns })),
    );
