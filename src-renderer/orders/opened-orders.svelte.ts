import type { Order } from '../../src-main/domain/records/order.ts';
import type { Result } from '../../src-main/shop/api.ts';
import type { Backend } from '../backend/backend.svelte.ts';
import { DELETED, taking, type Clash, type Side } from '../backend/clashes.ts';
import { mergeOrder, orderChange, withoutLines } from './order-edits.ts';

type ById<T> = Partial<Record<number, T>>;

/** The orders that this window has opened, each as it is typed and as the shop last had it. */
export class OpenedOrders {
  typed = $state.raw<ById<Order>>({});
  clashes = $state.raw<ById<Clash[]>>({});
  /** Only what differs from this is sent. */
  private readonly saved: ById<Order> = {};
  private readonly sending: ById<number> = {};
  private readonly backend: Backend;

  constructor(backend: Backend) {
    this.backend = backend;
  }

  put(order: Order): void {
    this.typed = { ...this.typed, [order.id]: order };
  }

  adopt(stored: Order): void {
    this.saved[stored.id] = stored;
    this.put(stored);
  }

  drop(id: number): void {
    this.saved[id] = undefined;
    this.typed = { ...this.typed, [id]: undefined };
    this.setClashes(id, []);
  }

  /** For lines that the shop has already taken out. */
  dropLines(id: number, lineIds: string[]): void {
    const [saved, typed] = [this.saved[id], this.typed[id]];
    if (saved) this.saved[id] = withoutLines(saved, lineIds);
    if (typed) this.put(withoutLines(typed, lineIds));
  }

  setClashes(id: number, clashes: Clash[]): void {
    if (clashes.length > 0 || this.clashes[id]?.length) this.clashes = { ...this.clashes, [id]: clashes };
  }

  async send(id: number): Promise<Result<null>> {
    const [saved, typed] = [this.saved[id], this.typed[id]];
    const change = saved && typed && orderChange(saved, typed);
    if (!change) return { ok: true, value: null };
    this.saved[id] = typed;
    this.sending[id] = (this.sending[id] ?? 0) + 1;
    const result = await this.backend.call('orders.change', change);
    this.sending[id]--;
    if (!result.ok) this.saved[id] = saved;
    return result;
  }

  /**
   * Takes in what other windows have done. An order that they deleted is dropped, unless it holds unsaved typing.
   * False if nothing was learnt: what is read while a save is under way could put old text back.
   */
  async reread(id: number): Promise<boolean> {
    const saved = this.saved[id];
    if (!saved || this.sending[id]) return false;
    const stored = await this.backend.call('orders.get', { id });
    const typed = this.typed[id];
    if (!typed || this.saved[id] !== saved) return false;
    if (stored.ok) {
      const merged = mergeOrder(saved, typed, stored.value);
      this.saved[id] = merged.saved;
      this.put(merged.typed);
      this.setClashes(id, merged.clashes);
    } else if (stored.error.code !== 'not-found') return false;
    else if (orderChange(saved, typed)) this.setClashes(id, [DELETED]);
    else this.drop(id);
    return true;
  }

  /** The other window's values now count as seen, so the next save may replace them. */
  settle(id: number, clashes: Clash[], side: Side): void {
    const [saved, typed] = [this.saved[id], this.typed[id]];
    if (saved) this.saved[id] = taking('lines', saved, clashes, 'theirs');
    if (typed && side === 'theirs') this.put(taking('lines', typed, clashes, side));
  }
}
