// Which pieces must share a lot, and what room that leaves them.
import { lotOf, type Stock } from '../../domain/job/job.ts';
import { distinct, groupBy } from '../../domain/lists.ts';
import type { Size } from '../../domain/measures/geometry.ts';
import { usableSizes } from '../../domain/records/misfit.ts';
import type { Settings } from '../../domain/records/settings.ts';
import { freeQuantity } from '../../domain/records/yard.ts';
import type { LotGroup } from '../solver/supply.ts';
import type { JobPiece } from './job-pieces.ts';
import type { Selection } from './select.ts';
import type { BrokenSet } from './vein-breaks.ts';

/** The largest free stock that an order may take of a material, or with `lot` the largest of that lot. */
export type SpacesOf = (orderId: number, materialId: number | null, lot?: string) => Size[];

export function spacesIn({ materials, lots }: Selection, settings: Settings): SpacesOf {
  const known = new Map<string, Size[]>();
  return (orderId, materialId, ownLot) => {
    const material = materials.find(({ id }) => id === materialId);
    if (!material) return [];
    const lot = ownLot ?? lots.get(material.id)?.get(orderId)?.trim();
    const key = JSON.stringify([material.id, lot]);
    const find = (): Size[] => {
      const free = material.stock.filter((row) => freeQuantity(row) > 0);
      const stock = free.filter((row) => row.lot.trim() === lot);
      const ofLot = usableSizes({ ...material, stock, standardLength: '', standardWidth: '' }, settings);
      // If the lot has run out, the plan says so, and sizes are beside the point.
      return ofLot.length > 0 ? ofLot : usableSizes({ ...material, stock: free }, settings);
    };
    const spaces = known.get(key) ?? find();
    known.set(key, spaces);
    return spaces;
  };
}

/** The lot that a piece's top was begun on. */
export const lotOfCopy = ({ progress }: Selection, { orderId, lineId, part }: JobPiece): string | undefined =>
  part && progress.get(orderId)?.[lineId]?.copies?.find(({ copy }) => copy === part.copy)?.lot;

/** An order that is kept within one lot; and in any other, each copy of a top and each set whose vein is broken. */
export function lotGroups(
  selection: Selection,
  pieces: JobPiece[],
  broken: BrokenSet[],
): (LotGroup & { materialId: number })[] {
  const { lots } = selection;
  const setOf = new Map(broken.flatMap((set) => set.pieces.map((id) => [id, set])));
  function groupOf(piece: JobPiece): string | BrokenSet | undefined {
    const { orderId, materialId, entry } = piece;
    const isWithOrder = lots.get(materialId)?.has(orderId) && lotOfCopy(selection, piece) === undefined;
    return isWithOrder
      ? `order ${orderId} ${materialId}`
      : entry.installed
        ? `top ${entry.installed.top}`
        : setOf.get(entry.id);
  }
  return [...groupBy(pieces, groupOf)].flatMap(([group, own]) => {
    const [{ materialId, orderId, entry }] = own;
    const begunOn = lotOfCopy(selection, own[0]) ?? lots.get(materialId)?.get(orderId)?.trim();
    const isFree =
      begunOn === undefined && !lots.get(materialId)?.has(orderId) && own.every(({ part }) => part?.of === 1);
    if (group === undefined || isFree) return [];
    return { materialId, material: entry.material, pieces: own.map(({ entry }) => entry.id), begunOn };
  });
}

/** A group needs no lot while all the stock is of the one that it would get. */
export function groupsToBind(groups: LotGroup[], stock: Stock[]): LotGroup[] {
  const lots = new Map(
    [...groupBy(stock, ({ material }) => material)].map(([name, own]) => [name, distinct(own.map(lotOf))]),
  );
  return groups.filter(({ material, begunOn }) =>
    lots.get(material)?.some((lot, _, [first]) => lot !== (begunOn ?? first)),
  );
}
