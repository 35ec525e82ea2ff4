import { isClash, type Spot } from '../../src-main/domain/records/clash.ts';
import { byId, changedFields, changedRows, isEmpty } from './changes.ts';

export type Side = 'mine' | 'theirs';

/** What two windows have made of one spot. A row that one of them has deleted is undefined on that side. */
export interface Clash extends Spot, Record<Side | 'base', unknown> {
  /** The row's place in this window. */
  index: number;
}

/** The clashes that keep one order or material from being saved. */
export interface Dispute {
  key: string;
  name: string;
  /** An order, or the kind of a material. */
  subject: 'order' | 'slab' | 'roll';
  rowIds: string[];
  clashes: Clash[];
  settle(clashes: Clash[], side: Side): Promise<void>;
}

/** The whole order or material has been deleted. */
export const DELETED: Clash = { rowId: null, field: null, index: 0, base: null, mine: null, theirs: undefined };

interface Row {
  id: string;
}

export type Grid<Key extends string> = Record<Key, Row[]>;

function fieldClashes(
  base: object,
  mine: object,
  theirs: object,
  passOver: readonly string[],
): Omit<Clash, 'rowId' | 'index'>[] {
  return Object.keys(changedFields(base, mine, passOver))
    .map((field) => ({
      field,
      base: Reflect.get(base, field),
      mine: Reflect.get(mine, field),
      theirs: Reflect.get(theirs, field),
    }))
    .filter((sides) => isClash(sides.base, sides.mine, sides.theirs));
}

/** Compares what was typed since `saved` with what the shop has now. `key` names the list of rows. */
export function findClashes<Key extends string>(
  key: Key,
  [saved, typed, stored]: Grid<Key>[],
  passOver: readonly string[] = [],
): Clash[] {
  const clashes: Clash[] = fieldClashes(saved, typed, stored, [key]).map((own) => ({ ...own, rowId: null, index: 0 }));
  const { touched, removed } = changedRows(saved[key], typed[key]);
  if (touched.length + removed.length === 0) return clashes;
  const [edited, dropped, now] = [byId(touched.map(({ row }) => row)), byId(removed), byId(stored[key])];
  const places = new Map(typed[key].map(({ id }, index) => [id, index]));
  const differs = (base: Row, row: Row): boolean => !isEmpty(changedFields(base, row, passOver));
  for (const [place, base] of saved[key].entries()) {
    const [mine, theirs] = [edited.get(base.id), now.get(base.id)];
    const at = { rowId: base.id, index: places.get(base.id) ?? place };
    if (mine && theirs) clashes.push(...fieldClashes(base, mine, theirs, passOver).map((own) => ({ ...own, ...at })));
    else if (mine ? differs(base, mine) : theirs && dropped.has(base.id) && differs(base, theirs)) {
      clashes.push({ ...at, field: null, base, mine, theirs });
    }
  }
  return clashes;
}

/** The record with one side's value at each clash. */
export function taking<Key extends string, Own extends Grid<Key>>(
  key: Key,
  record: Own,
  clashes: readonly Clash[],
  side: Side | 'base',
): Own {
  if (clashes.length === 0) return record;
  const [head, rows] = [{ ...record }, [...record[key]]];
  for (const { rowId, field, index, [side]: value } of clashes) {
    const place = rows.findIndex(({ id }) => id === rowId);
    if (field === null) rows.splice(place < 0 ? index : place, place < 0 ? 0 : 1, ...(value ? [value as Row] : []));
    else if (rowId === null) Reflect.set(head, field, value);
    else if (place >= 0) rows[place] = { ...rows[place], [field]: value };
  }
  return { ...head, [key]: rows };
}
