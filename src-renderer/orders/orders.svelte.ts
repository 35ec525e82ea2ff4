import type { MaterialKinds, Order, OrderLine } from '../../src-main/domain/records/order.ts';
import { summarise } from '../../src-main/domain/records/order-summary.ts';
import type { OrderProgress, Progress } from '../../src-main/domain/records/progress.ts';
import type { Failure, ImportReceipt, OrderSummary, Result } from '../../src-main/shop/api.ts';
import type { Services } from '../app/services.ts';
import { DELETED, type Clash, type Dispute, type Side } from '../backend/clashes.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { t } from '../text/index.ts';
import { placedFocus } from '../ui/focus.ts';
import type { FocusRequest } from '../ui/grid/columns.ts';
import type { RowOwner } from '../ui/grid/row-edits.ts';
import { keepHeldLines } from './held-lines.ts';
import { OpenedOrders } from './opened-orders.svelte.ts';
import { titleOf } from './order-words.ts';

export const PAGE_SIZE = 50;

type Surroundings = Services & { materials: { list: MaterialKinds } };

interface Listing {
  text: string;
  progress: Progress[] | undefined;
  offset: number;
}

const ALL: Listing = { text: '', progress: undefined, offset: 0 };
const NO_PROGRESS: OrderProgress = {};
const saveKey = (id: number): string => `order ${id}`;

export class Orders {
  listing = $state.raw(ALL);
  /** One page of the orders that `listing` finds. */
  list = $state.raw<OrderSummary[]>([]);
  /** Of all pages. */
  total = $state(0);
  /** The shop has no orders at all, whatever is searched for. */
  isEmpty = $state(true);
  openId = $state<number>();
  focus = $state<FocusRequest>(null);
  /** Orders stay here once opened, since what was typed may be newer than what is stored. */
  private readonly opened: OpenedOrders;
  private progress = $state.raw<Partial<Record<number, OrderProgress>>>({});
  private searches = 0;
  private readonly services: Surroundings;

  constructor(services: Surroundings) {
    this.services = services;
    this.opened = new OpenedOrders(services.backend);
    services.backend.subscribe(({ type }) => type === 'floor.changed' && void this.load());
  }

  get current(): Order | undefined {
    return this.openId === undefined ? undefined : this.opened.typed[this.openId];
  }

  get disputes(): Dispute[] {
    return Object.entries(this.opened.clashes).flatMap(([id, clashes]) => {
      const order = this.opened.typed[Number(id)];
      if (!order || !clashes?.length) return [];
      const settle: Dispute['settle'] = (chosen, side) => this.settle(order.id, chosen, side);
      const rowIds = order.lines.map((line) => line.id);
      return { key: saveKey(order.id), name: titleOf(order), subject: 'order', rowIds, clashes, settle };
    });
  }

  progressOf(id: number): OrderProgress {
    return this.progress[id] ?? NO_PROGRESS;
  }

  /** Reads the list and the open order again. What was typed stays. */
  async load(): Promise<boolean> {
    if (!(await this.search())) return false;
    await this.open(this.openId ?? this.list.at(0)?.id);
    return true;
  }

  /** Any change but a turn of the page goes back to the first. */
  async find(changes: Partial<Listing>): Promise<void> {
    this.listing = { ...this.listing, offset: 0, ...changes };
    await this.search();
  }

  /** Opens an order from another screen, whether or not it is listed. */
  async show(id: number): Promise<void> {
    const before = this.openId;
    await this.open(id);
    if (this.openId === id && !this.current) await this.open(before);
  }

  async open(id: number | undefined): Promise<void> {
    this.openId = id;
    if (id === undefined) return;
    const { backend } = this.services;
    const wasOpened = this.opened.typed[id] !== undefined;
    const [order, progress] = await Promise.all([
      wasOpened ? this.reread(id) : backend.ask('orders.get', { id }),
      backend.ask('orders.progress', { id }),
    ]);
    if (progress) this.progress = { ...this.progress, [id]: progress };
    if (order && !this.opened.typed[id]) this.opened.adopt(order);
  }

  async create(): Promise<void> {
    await this.openNew(await this.services.backend.ask('orders.create', null));
  }

  async duplicate(order: Order): Promise<void> {
    const { backend, saves, notices } = this.services;
    // The shop copies what it has stored.
    if (!(await saves.flush())) return notices.warn(t.orders.notDuplicated);
    const copy = await backend.ask('orders.duplicate', { id: order.id });
    await this.openNew(copy);
    if (copy) notices.inform(t.orders.duplicated(titleOf(order), copy.number));
  }

  change(id: number, fields: Partial<Order>): void {
    const order = this.opened.typed[id];
    if (!order) return;
    this.opened.put({ ...order, ...fields });
    this.services.saves.save(saveKey(id), () => this.save(id));
  }

  linesOf(id: number): RowOwner<OrderLine> {
    return { get: () => this.opened.typed[id]?.lines ?? [], set: (lines) => this.change(id, { lines }) };
  }

  async remove(order: Order): Promise<void> {
    const { backend, saves, notices } = this.services;
    const { id } = order;
    await saves.flush();
    if ((await backend.ask('orders.delete', { id })) === undefined) return;
    saves.forget(saveKey(id));
    this.opened.setClashes(id, []);
    this.openId = undefined;
    await this.load();
    notices.offerUndo(t.app.deleted(titleOf(order)), async () => {
      if ((await backend.ask('orders.restore', { id })) !== undefined) await this.reopen(id);
    });
  }

  /** Opens an order that has been brought back, and saves what was typed in it before it went. */
  async reopen(id: number): Promise<void> {
    this.change(id, {});
    this.openId = id;
    await this.load();
  }

  /** Reads an order afresh, after an import. Nothing typed may be waiting to be saved. */
  async openStored(id: number): Promise<void> {
    const order = await this.services.backend.ask('orders.get', { id });
    if (!order) return;
    this.opened.adopt(order);
    this.openId = id;
    placedFocus.expect();
    await this.find(ALL);
  }

  /** Follows an import that the shop has undone. */
  async dropImported({ newOrders, lines }: ImportReceipt): Promise<void> {
    for (const { id, rowIds } of lines) this.opened.dropLines(id, rowIds);
    if (newOrders.some((id) => id === this.openId)) this.openId = undefined;
    await this.load();
  }

  private async openNew(order: Order | undefined): Promise<void> {
    if (!order) return;
    this.opened.adopt(order);
    this.openId = order.id;
    placedFocus.expect();
    this.focus = 'heading';
    await this.find(ALL);
  }

  private async search(): Promise<boolean> {
    const [{ backend }, turn] = [this.services, ++this.searches];
    const page = await backend.ask('orders.search', { ...this.listing, limit: PAGE_SIZE });
    const any = page?.total === 0 ? await backend.ask('orders.search', { limit: 1 }) : page;
    if (!page || !any) return false;
    this.isEmpty = any.total === 0;
    if (turn !== this.searches) return true;
    if (page.rows.length === 0 && this.listing.offset > 0) {
      this.listing = { ...this.listing, offset: Math.max(0, Math.ceil(page.total / PAGE_SIZE) - 1) * PAGE_SIZE };
      return this.search();
    }
    [this.list, this.total] = [page.rows, page.total];
    return true;
  }

  private async reread(id: number): Promise<undefined> {
    const order = this.opened.typed[id];
    await this.opened.reread(id);
    if (!order || this.opened.typed[id]) return;
    this.services.notices.inform(t.saving.deletedElsewhere(titleOf(order)));
    await this.leave(id);
  }

  private async leave(id: number): Promise<void> {
    if (this.openId === id) this.openId = undefined;
    await this.load();
  }

  private async settle(id: number, clashes: Clash[], side: Side): Promise<void> {
    const { backend, saves } = this.services;
    // A refusal that is still on its way would undo the choice.
    await saves.flush();
    if (clashes[0] !== DELETED) this.opened.settle(id, clashes, side);
    else if (side === 'mine') await backend.ask('orders.restore', { id });
    else this.opened.drop(id);
    saves.save(saveKey(id), () => this.save(id));
    await saves.flush();
    await (this.opened.typed[id] ? this.load() : this.leave(id));
  }

  private async save(id: number): Promise<Result<null>> {
    const typed = this.opened.typed[id];
    const result = await this.opened.send(id);
    if (result.ok) {
      // The shop would have to read every line for the figures, and they are all here.
      const summary = typed && summarise(typed, this.services.materials.list, this.progressOf(id));
      if (summary) this.list = this.list.map((entry) => (entry.id === id ? summary : entry));
      this.opened.setClashes(id, []);
    } else if (result.error.code === 'line-in-production') await this.giveWay(id, result.error);
    else if (result.error.code === 'edit-clash') {
      // Typing that has gone on meanwhile may have put an end to it.
      if ((await this.opened.reread(id)) && !this.opened.clashes[id]?.length) return this.save(id);
    }
    return result;
  }

  /** A plan was released meanwhile. What it holds gives way, so that the rest of the typing can be saved. */
  private async giveWay(id: number, refusal: Failure): Promise<void> {
    const { backend, notices } = this.services;
    const [stored, progress] = await Promise.all([
      backend.ask('orders.get', { id }),
      backend.ask('orders.progress', { id }),
    ]);
    const typed = this.opened.typed[id];
    if (!stored || !progress || !typed) return;
    notices.warn(describeFailure(refusal));
    this.progress = { ...this.progress, [id]: progress };
    this.change(id, { lines: keepHeldLines(typed, stored, progress) });
  }
}
