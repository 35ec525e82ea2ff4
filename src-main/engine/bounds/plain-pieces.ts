import type { Size } from '../../domain/measures/geometry.ts';
import type { Item, Problem } from '../model/problem.ts';

export interface PlainPiece extends Size {
  item: Item;
  turns: boolean;
}

/** A material's items with matched sets taken apart, which no plan finds harder to place. */
export const plainPieces = ({ items }: Problem, material: number): PlainPiece[] =>
  items
    .filter((item) => item.material === material)
    .flatMap((item) =>
      (item.solids ?? [item]).map(({ length, width }) => ({ item, length, width, turns: item.turns })),
    );
