import type { Size } from '../../domain/measures/geometry.ts';
import type { Item, Problem } from '../model/problem.ts';

export interface PlainPiece extends Size {
  item: Item;
  turns: boolean;
}

/** A material's items with matched sets taken apart and rounded down, which no plan finds harder to place. */
export function plainPieces({ job, items, unit }: Problem, material: number): PlainPiece[] {
  const down = (side: number): number => Math.floor((side + job.saw.kerf) / unit);
  return items
    .filter((item) => item.material === material)
    .flatMap((item) =>
      item.members.length === 1 || job.kind === 'roll'
        ? [{ item, length: item.length, width: item.width, turns: item.turns }]
        : item.members.map(({ length, width }) => ({ item, length: down(length), width: down(width), turns: false })),
    );
}
