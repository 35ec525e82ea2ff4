import type { Order } from '../../src-main/domain/order.ts';
import type { OrderSummary } from '../../src-main/shop/api.ts';
import type { Services } from '../app/services.ts';
import { t } from '../text/index.ts';
import type { FocusRequest } from '../ui/sheet/columns.ts';
import { titleOf } from './order-words.ts';

const saveKey = (id: number): string => `order ${id}`;

export class Orders {
  list = $state.raw<OrderSummary[]>([]);
  openId = $state<number>();
  focus = $state<FocusRequest>(null);
  /** Orders stay here once opened, since what was typed may be newer than what is stored. */
  readonly #opened = $state<Record<number, Order>>({});
  readonly #services: Services;

  constructor(services: Services) {
    this.#services = services;
  }

  get current(): Order | undefined {
    return this.openId === undefined ? undefined : this.#opened[this.openId];
  }

  get isEmpty(): boolean {
    return this.list.length === 0;
  }

  /** Opens an order from another screen. */
  async show(id: number): Promise<void> {
    await this.open(id);
  }

  async load(): Promise<boolean> {
    const list = await this.#services.backend.ask('orders.list', null);
    if (!list) return false;
    this.list = list;
    if (!list.some(({ id }) => id === this.openId)) await this.open(list.at(0)?.id);
    return true;
  }

  async open(id: number | undefined): Promise<void> {
    this.openId = id;
    if (id === undefined || id in this.#opened) return;
    const order = await this.#services.backend.ask('orders.get', { id });
    if (order) this.#opened[id] ??= order;
  }

  async create(): Promise<void> {
    const order = await this.#services.backend.ask('orders.create', null);
    if (!order) return;
    this.#opened[order.id] = order;
    this.openId = order.id;
    this.focus = 'heading';
    await this.load();
  }

  save(order: Order): void {
    const { backend, saves } = this.#services;
    saves.save(saveKey(order.id), async () => {
      const result = await backend.call('orders.save', order);
      if (result.ok) this.list = this.list.map((entry) => (entry.id === order.id ? result.value : entry));
      return result;
    });
  }

  async remove(order: Order): Promise<void> {
    const { backend, saves, notices } = this.#services;
    const { id } = order;
    await saves.flush();
    if ((await backend.ask('orders.delete', { id })) === undefined) return;
    saves.forget(saveKey(id));
    await this.load();
    notices.offerUndo(t.app.deleted(titleOf(order)), async () => {
      if ((await backend.ask('orders.restore', { id })) === undefined) return;
      this.save(order);
      this.openId = id;
      await this.load();
    });
  }
}
