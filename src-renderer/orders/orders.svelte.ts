import { distinct } from '../../src-main/domain/lists.ts';
import type { Order, OrderLine } from '../../src-main/domain/records/order.ts';
import { summarise } from '../../src-main/domain/records/order-summary.ts';
import type { OrderProgress, Progress } from '../../src-main/domain/records/progress.ts';
import type { MaterialHead } from '../../src-main/domain/records/yard.ts';
import type { Failure, OrderChange, OrderSummary, Result } from '../../src-main/shop/api.ts';
import type { Services } from '../app/services.ts';
import { Live } from '../backend/live.svelte.ts';
import { TypedRecords } from '../backend/typed-records.svelte.ts';
import { Paged } from '../plan/lists/paged.svelte.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { t } from '../text/index.ts';
import { placedFocus } from '../ui/focus.ts';
import type { FocusRequest } from '../ui/grid/columns.ts';
import type { RowOwner } from '../ui/grid/row-edits.ts';
import { keepHeldLines } from './held-lines.ts';
import { OneLotDefault } from './one-lot.ts';
import { mergeOrder, orderChange } from './order-edits.ts';
import { titleOf } from './order-words.ts';

const PAGE_SIZE = 50;

type Surroundings = Services & { materials: { list: readonly MaterialHead[] } };

interface Listing {
  text: string;
  progress?: Progress[];
}

const ALL: Listing = { text: '', progress: undefined };
const NO_PROGRESS: OrderProgress = {};

export class Orders {
  listing = $state.raw(ALL);
  /** The orders that `listing` finds. */
  readonly page: Paged<OrderSummary, Listing>;
  /** The shop has no orders at all, whatever is searched for. */
  isEmpty = $state(true);
  openId = $state<number>();
  focus = $state<FocusRequest>(null);
  /** Orders stay here once opened, since what was typed may be newer than what is stored. */
  readonly records: TypedRecords<'lines', Order, OrderChange>;
  /** The open order, and any other whose typing was refused. */
  private readonly stored: Live<{ id: number; order: Order | null; progress: OrderProgress }[], (number | null)[]>;
  private progress = $state.raw<Partial<Record<number, OrderProgress>>>({});
  private readonly oneLot = new OneLotDefault();
  private readonly services: Surroundings;

  constructor(services: Surroundings) {
    const { backend, saves, notices } = services;
    this.services = services;
    this.records = new TypedRecords(saves, {
      rows: 'lines',
      describe: (order) => ({ name: titleOf(order), subject: 'order' }),
      changeOf: orderChange,
      merge: mergeOrder,
      send: (change, typed) => this.send(change, typed),
      reread: (id, refusal) => this.reread(id, refusal),
      restore: (id) => backend.ask('orders.restore', { id }),
      gone: (order) => {
        notices.inform(t.saving.deletedElsewhere(titleOf(order)));
        void this.leave(order.id);
      },
    });
    this.page = new Paged(backend, PAGE_SIZE, {
      // A material's kind decides whether a piece needs a width.
      topics: ['orders', 'stock'],
      while: () => services.screen === 'orders' || this.isEmpty,
      search: () => this.listing,
      read: async (shop, listing, page) => {
        const found = await shop.get('orders.search', { ...listing, ...page });
        this.isEmpty = found.total === 0 && (await shop.get('orders.search', { limit: 1 })).total === 0;
        return found;
      },
      take: (rows) => void (this.openId ??= rows.at(0)?.id),
    });
    this.stored = new Live(backend, {
      topics: ['orders'],
      while: () => services.screen === 'orders',
      of: () => [this.openId ?? null],
      read: (shop, [openId]) => {
        const ids = distinct([...(openId ? [openId] : []), ...this.records.refused]);
        return Promise.all(
          ids.map(async (id) => {
            const [order, progress] = await Promise.all([
              shop.find('orders.get', { id }),
              shop.get('orders.progress', { id }),
            ]);
            return { id, order, progress };
          }),
        );
      },
      take: (all) => {
        for (const { id, order, progress } of all) {
          this.progress = { ...this.progress, [id]: progress };
          this.records.take(id, order);
          if (!this.records.typed[id] && id === this.openId) void this.leave(id);
        }
      },
    });
  }

  get current(): Order | undefined {
    return this.openId === undefined ? undefined : this.records.typed[this.openId];
  }

  progressOf(id: number): OrderProgress {
    return this.progress[id] ?? NO_PROGRESS;
  }

  /** Resolves once the list and the open order are on show. */
  async settled(): Promise<boolean> {
    return (await this.page.live.settled()) && this.stored.settled();
  }

  find(changes: Partial<Listing>): void {
    this.listing = { ...this.listing, ...changes };
    this.page.turnTo(0);
  }

  /** Opens an order from another screen, whether or not it is listed. */
  async show(id: number): Promise<void> {
    if (await this.services.backend.ask('orders.get', { id })) this.openId = id;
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
    this.records.change(id, fields);
  }

  linesOf(id: number): RowOwner<OrderLine> {
    const set = (lines: OrderLine[]): void => {
      const order = this.records.typed[id];
      if (order) this.change(id, { lines, oneLot: this.oneLot.after(order, lines, this.services.materials.list) });
    };
    return { get: () => this.records.typed[id]?.lines ?? [], set };
  }

  keepWithinOneLot(id: number, oneLot: boolean): void {
    this.oneLot.chosen(id);
    this.change(id, { oneLot });
  }

  async printDrawing({ id }: Order): Promise<void> {
    const { backend, saves, notices } = this.services;
    // The shop draws what it has stored.
    if (await saves.flush()) await backend.save('orders.drawing', { id });
    else notices.warn(t.topEditor.notDrawn);
  }

  async remove(order: Order): Promise<void> {
    const { backend, saves, notices } = this.services;
    const { id } = order;
    await saves.flush();
    const result = await this.stored.write(backend.call('orders.delete', { id }));
    if (!result.ok) return backend.report(result.error);
    this.records.setAside(id);
    await this.leave(id);
    notices.offerUndo(t.app.deleted(titleOf(order)), async () => {
      if ((await backend.ask('orders.restore', { id })) !== undefined) await this.reopen(id);
    });
  }

  /** Opens an order that has been brought back, and saves what was typed in it before it went. */
  async reopen(id: number): Promise<void> {
    this.change(id, {});
    this.openId = id;
    await this.settled();
  }

  /** Opens an order that this window has just made or imported into, and lists it. */
  async openMade(id: number): Promise<void> {
    this.openId = id;
    placedFocus.expect();
    this.find(ALL);
    await this.settled();
  }

  /** Opens the first in the list instead. */
  async leave(id: number): Promise<void> {
    if (this.openId === id) this.openId = undefined;
    await this.page.live.refresh();
    await this.stored.settled();
  }

  private async openNew(order: Order | undefined): Promise<void> {
    if (!order) return;
    // At once, for those who type straight on.
    this.records.take(order.id, order);
    this.focus = 'heading';
    await this.openMade(order.id);
  }

  private async send(change: OrderChange, typed: Order): Promise<Result<null>> {
    const { page, services } = this;
    const sent = services.backend.call('orders.change', change);
    const [result] = await Promise.all([this.stored.write(sent), page.live.write(sent)]);
    if (!result.ok) return result;
    // The shop would have to read every line for the figures, and they are all here.
    const summary = summarise(typed, services.materials.list, this.progressOf(typed.id));
    page.rows = page.rows.map((entry) => (entry.id === typed.id ? summary : entry));
    return result;
  }

  private async reread(id: number, refusal?: Failure): Promise<boolean> {
    if (!(await this.stored.refresh())) return false;
    const [saved, typed] = [this.records.savedOf(id), this.records.typed[id]];
    if (refusal?.code === 'line-in-production' && saved && typed) {
      // A plan was released meanwhile. What it holds gives way, so that the rest of the typing can be saved.
      this.services.notices.warn(describeFailure(refusal));
      this.change(id, { lines: keepHeldLines(typed, saved, this.progressOf(id)) });
    }
    return true;
  }
}
