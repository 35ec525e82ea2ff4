import { expect, onTestFinished } from 'vitest';
import { wantedPieces } from '../../src-main/domain/job/choices.ts';
import type { Job } from '../../src-main/domain/job/job.ts';
import type { Order, OrderLine } from '../../src-main/domain/records/order.ts';
import type { Plan } from '../../src-main/domain/plan/plan.ts';
import { parsePlan, PLAN_FORMAT } from '../../src-main/domain/plan/plan-file.ts';
import { measure } from '../../src-main/domain/plan/plan-figures.ts';
import type { Material, StockRow } from '../../src-main/domain/records/yard.ts';
import type { Failure, HandlerName, Input, Output, Revision, RunEnd, ShopEvent } from '../../src-main/shop/api.ts';
import type { Solve } from '../../src-main/shop/solver/types.ts';
import { openShop, type Shop } from '../../src-main/shop/shop.ts';
import type { Folders } from '../../src-main/store/database.ts';
import { freshFolders } from '../store/folders.ts';
import { runErrandHere } from '../support/first-fit.ts';

/** A valid plan that places nothing. Its reason tells one such plan from another. */
export function emptyPlan(job: Job, reason = 'no stock'): Plan {
  const unplaced = wantedPieces(job).map(({ id, quantity }) => ({ piece: id, quantity, reason }));
  return parsePlan({ format: PLAN_FORMAT, status: 'partial', layouts: [], unplaced, summary: measure(job, []) });
}

/** A shop on a real database, spoken to in JSON as a screen would. */
export class TestShop {
  /** All but `data.changed`, without their revisions. */
  readonly events: ShopEvent[] = [];
  readonly writes: Revision[] = [];
  readonly faults: unknown[] = [];
  readonly folders: Folders;
  readonly shop: Shop;

  constructor(solve: Solve = async (job) => emptyPlan(job), folders = freshFolders()) {
    this.folders = folders;
    this.shop = openShop({ folders, solve, runErrand: runErrandHere, onFault: (fault) => this.faults.push(fault) });
    this.shop.subscribe(({ revision, changed, ...event }) => {
      if (changed) this.writes.push({ revision, changed });
      if (event.type !== 'data.changed') this.events.push(event);
    });
    onTestFinished(async () => {
      await this.shop.close();
      expect(this.faults).toEqual([]);
    });
  }

  async ask<Name extends HandlerName>(name: Name, input: Input<Name>): Promise<Output<Name>> {
    const result = await this.shop.call(name, input);
    if (!result.ok) throw new Error(`${name}: ${result.error.message}`);
    return JSON.parse(JSON.stringify(result.value));
  }

  async refusal(name: HandlerName, input: unknown): Promise<Failure> {
    const result = await this.shop.call(name, input);
    if (result.ok) throw new Error(`${name} was not refused`);
    return result.error;
  }

  async restarted(): Promise<TestShop> {
    await this.shop.close();
    return new TestShop(undefined, this.folders);
  }

  async addMaterial(name: string, stock: StockRow[] = [], kind: Material['kind'] = 'slab'): Promise<Material> {
    const material = await this.ask('materials.create', { name, kind, veined: false });
    await this.ask('materials.change', { id: material.id, rows: stock });
    return { ...material, stock };
  }

  async addOrder(lines: OrderLine[], head: Partial<Order> = {}): Promise<Order> {
    const order = { ...(await this.ask('orders.create', null)), customer: 'Example Hotel', ...head, lines };
    await this.ask('orders.change', { id: order.id, head: order, lines });
    return order;
  }

  /** Call it before the run can end. */
  nextEnd(): Promise<RunEnd> {
    return new Promise((resolve) => this.shop.subscribe((event) => event.type === 'planning.ended' && resolve(event)));
  }

  async plan(request: Input<'planning.start'>): Promise<RunEnd> {
    const ended = this.nextEnd();
    await this.ask('planning.start', request);
    return ended;
  }
}
