import type { Order, OrderLine } from '../../src-main/domain/records/order.ts';
import type { OrderChange } from '../../src-main/shop/api.ts';
import { byId, changedFields, changedRows, isEmpty, overlayRows, valuesOf } from '../backend/changes.ts';
import { findClashes, taking } from '../backend/clashes.ts';
import type { Merged } from '../backend/typed-records.svelte.ts';

type LineFields = Pick<OrderLine, 'id'> & Partial<OrderLine>;

// The shop drops the links to a line that is deleted, while here they only lie idle, so that undo brings them back.

/** A line as the shop has it. What it lacks is named too, or the shop would not compare that. */
function asStored(line: OrderLine, all: readonly OrderLine[]): OrderLine {
  const { continues } = line;
  const isLinked = continues && all.some(({ id }) => id === continues.lineId);
  return { ...line, continues: isLinked ? continues : null, top: line.top ?? null, amount: line.amount ?? null };
}

function withIdleLinks(stored: Order, saved: Order): Order {
  const [before, now] = [byId(saved.lines), byId(stored.lines)];
  const lines = stored.lines.map((line) => {
    const continues = before.get(line.id)?.continues;
    return continues && !line.continues && !now.has(continues.lineId) ? { ...line, continues } : line;
  });
  return { ...stored, lines };
}

/** What the user has changed since `saved`, with the values that it replaces. Null when there is nothing to send. */
export function orderChange(saved: Order, typed: Order): OrderChange | null {
  const head = changedFields(saved, typed, ['lines']);
  const { touched, removed, order } = changedRows(saved.lines, typed.lines);
  const lines = new Map<string, LineFields>();
  const seen = removed.map((line): LineFields => asStored(line, saved.lines));
  for (const { row, old } of touched) {
    const fields = old ? changedFields(old, row, []) : row;
    if (isEmpty(fields)) continue;
    lines.set(row.id, { ...fields, id: row.id });
    if (old) seen.push({ ...valuesOf(asStored(old, saved.lines), fields), id: row.id });
  }
  const added = new Set(touched.flatMap(({ row, old }) => (old ? [] : row.id)));
  for (const { id, continues } of added.size > 0 ? typed.lines : []) {
    if (!continues || !added.has(continues.lineId)) continue;
    if (!lines.has(id)) seen.push({ id, continues: null });
    lines.set(id, { ...lines.get(id), id, continues });
  }
  const change = {
    ...(!isEmpty(head) && { head }),
    ...(lines.size > 0 && { lines: [...lines.values()] }),
    ...(removed.length > 0 && { remove: removed.map(({ id }) => id) }),
    ...(order && { order }),
  };
  return isEmpty(change) ? null : { id: typed.id, ...change, base: { head: valuesOf(saved, head), lines: seen } };
}

/** Lays what was typed since `saved` over what the shop has now. */
export function mergeOrder(saved: Order, typed: Order, now: Order): Merged<Order> {
  const stored = withIdleLinks(now, saved);
  const clashes = findClashes('lines', [saved, typed, stored]);
  const lines = overlayRows([saved.lines, typed.lines, stored.lines], (line, old, own) =>
    own ? { ...line, ...changedFields(old, own, []) } : [],
  );
  const merged = { ...stored, ...changedFields(saved, typed, ['lines']), lines };
  return { saved: taking('lines', stored, clashes, 'base'), typed: taking('lines', merged, clashes, 'mine'), clashes };
}
