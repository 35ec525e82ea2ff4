import type { RowOf } from '../../src-main/domain/import/reading.ts';
import type { ListType } from '../../src-main/domain/import/roles.ts';
import { groupBy } from '../../src-main/domain/lists.ts';
import { fold } from '../../src-main/domain/records/search.ts';
import type { MaterialHead } from '../../src-main/domain/records/yard.ts';
import { format } from '../text/index.ts';

type Named = Pick<RowOf[ListType], 'material' | 'thickness'>;

/** The rows of a list that share a material and a thickness. */
export interface MaterialGroup extends Named {
  key: string;
  rows: number;
}

/** One of the shop's materials, the name of one to make, or null while the user has still to say. */
export type MaterialChoice = number | string | null;

const plain = (name: string): string => fold(name).replace(/\s+/g, ' ').trim();

export const groupKey = ({ material, thickness }: Named): string => `${thickness} ${material.toLowerCase()}`;

export function materialGroups(rows: readonly Named[]): MaterialGroup[] {
  return [...groupBy(rows, groupKey)].map(([key, own]) => {
    return { key, material: own[0].material, thickness: own[0].thickness, rows: own.length };
  });
}

/** Shops keep a material for each thickness, and name it so: "Carrara 20". */
const withThickness = ({ material, thickness }: Named): string =>
  thickness === null || material === '' ? material : `${material} ${format.length(thickness, 'fine')}`;

export function newName(group: MaterialGroup, groups: MaterialGroup[], shop: MaterialHead[]): string {
  const name = plain(group.material);
  const isTaken =
    shop.some((own) => plain(own.name) === name) ||
    groups.some((own) => own.thickness !== group.thickness && plain(own.material) === name);
  return isTaken ? withThickness(group) : group.material;
}

/** Only a sure match is made, since a near name is often another stone. `usual` is for rows that name none. */
export function suggest(
  group: MaterialGroup,
  groups: MaterialGroup[],
  shop: MaterialHead[],
  usual: number | undefined,
): MaterialChoice {
  const fitting = shop.filter(({ thickness }) => !group.thickness || !thickness || thickness === group.thickness);
  const isOneOfSeveral = groups.some((own) => own !== group && plain(own.material) === plain(group.material));
  if (group.material === '') {
    if (shop.length === 0) return '';
    if (isOneOfSeveral) return null;
    return fitting.find(({ id }) => id === usual || shop.length === 1)?.id ?? null;
  }
  const named = (name: string): MaterialHead | undefined =>
    fitting.find((own) => plain(own.name).replace(/(\d) ?mm$/, '$1') === plain(name).replace(/(\d) ?mm$/, '$1'));
  const match = named(withThickness(group)) ?? named(group.material);
  // Two thicknesses never fall into one material by themselves.
  const isSure = !isOneOfSeveral || !group.thickness || match?.thickness || named(withThickness(group));
  return match && isSure ? match.id : newName(group, groups, shop);
}
