import type { Database } from 'better-sqlite3';
import type { JobFile } from '../domain/job/job-file.ts';
import type { Insight, NearMiss } from '../domain/plan/insight.ts';
import type { LimitCost } from '../domain/plan/limit-cost.ts';
import type { NamedOrder } from '../domain/records/order.ts';
import { jobName } from '../text/order-names.ts';
import type { Page, PlanQuery } from '../domain/records/queries.ts';
import type { PlanState, PlanSummary, SavedPlan } from '../domain/records/saved-plan.ts';
import { Filter } from './filter.ts';
import { Restorable } from './restorable.ts';
import type { SettingStore } from './settings.ts';

type SummaryRow = Omit<PlanSummary, 'summary' | 'weighted' | 'byHand'> & {
  summary: string;
  weighted: number;
  orderNames: string | null;
  byHand: string | null;
};
type PlanRow = SummaryRow &
  Record<'job' | 'plan', string> &
  Record<'layoutOrder' | 'limitCost' | 'sources' | 'steering' | 'asPlanned' | keyof Insight, string | null>;
export type NewPlan = Pick<SavedPlan, 'job' | 'plan' | 'orderIds' | 'costBasis'> &
  Partial<Pick<SavedPlan, 'limitCost' | 'sources' | 'steering' | 'weighted' | 'forced' | 'before'>>;

/** As they are now. Empty for a draft that is too old to be linked to them. */
const ORDER_NAMES = `(
  SELECT json_group_array(json_object('number', number, 'customer', customer) ORDER BY orders.id)
  FROM plan_orders JOIN orders ON orders.id = order_id JOIN plan_files USING (plan_id)
  WHERE plan_id = plans.id AND sources IS NOT NULL)`;
const SUMMARY = `iif(state = 'draft', ${ORDER_NAMES}, order_names) AS orderNames, id, name, kind, status, summary, stations, state, weighted,
  by_hand AS byHand, cost_basis AS costBasis, created_at AS createdAt, released_at AS releasedAt`;

/** Slabs get their ids at release, which a clock that is set back cannot disturb. */
const FIRST_SLAB = '(SELECT id FROM plan_slabs WHERE plan_id = plans.id AND number = 1)';

const SET_LIMIT_COST = 'UPDATE plans SET limit_cost = ? WHERE id = ?';
const SET_NEAR_MISSES = 'UPDATE plan_files SET near_misses = ? WHERE plan_id = ?';

const jsonOrNull = (value: object | null | undefined): string | null => (value ? JSON.stringify(value) : null);

export class PlanStore extends Restorable {
  private readonly settings: SettingStore;

  constructor(db: Database, settings: SettingStore) {
    super(db, 'plans');
    this.settings = settings;
  }

  private readSummary(
    { weighted, orderNames, byHand, ...row }: SummaryRow,
    { language } = this.settings.get(),
  ): PlanSummary {
    const orders: NamedOrder[] = JSON.parse(orderNames ?? '[]');
    return {
      ...row,
      name: orders.length > 0 ? jobName(orders, language ?? 'en') : row.name,
      summary: JSON.parse(row.summary),
      ...(weighted === 1 && { weighted: true }),
      ...(byHand && { byHand: JSON.parse(byHand) }),
    };
  }

  search({ text, states, orderId, from, until, newest, offset = 0, limit = -1 }: PlanQuery): Page<PlanSummary> {
    const { where, values } = new Filter()
      .holding('words', text)
      .oneOf('state', states)
      .add('id IN (SELECT plan_id FROM plan_orders WHERE order_id = ?)', orderId)
      .add('released_at >= ?', from)
      .add('released_at < ?', until);
    const order = newest === 'released' ? `${FIRST_SLAB} DESC, id DESC` : 'id DESC';
    const page = this.db.prepare<unknown[], SummaryRow>(
      `SELECT ${SUMMARY} FROM plans ${where} ORDER BY ${order} LIMIT ? OFFSET ?`,
    );
    const count = this.db.prepare<unknown[], number>(`SELECT count(*) FROM plans ${where}`).pluck();
    const settings = this.settings.get();
    return {
      rows: page.all(...values, limit, offset).map((row) => this.readSummary(row, settings)),
      total: Number(count.get(...values)),
    };
  }

  /** Of a plan that exists. */
  summaryOf(id: number): PlanSummary {
    return this.db
      .prepare<[number], SummaryRow>(`SELECT ${SUMMARY} FROM plans WHERE id = ?`)
      .all(id)
      .map((row) => this.readSummary(row))[0];
  }

  get(id: number): SavedPlan | undefined {
    const row = this.db
      .prepare<[number], PlanRow>(
        `SELECT ${SUMMARY}, job, plan, layout_order AS layoutOrder, limit_cost AS limitCost, sources, steering,
           as_planned AS asPlanned, forced, before_change AS before, near_misses AS nearMisses
         FROM plans JOIN plan_files ON plan_id = id WHERE id = ? AND deleted_at IS NULL`,
      )
      .get(id);
    if (!row) return undefined;
    const orders = this.db.prepare<[number], number>('SELECT order_id FROM plan_orders WHERE plan_id = ? ORDER BY 1');
    const { steering, asPlanned, forced, before, nearMisses, ...head } = row;
    return {
      ...this.readSummary(head),
      ...(steering && { steering: JSON.parse(steering) }),
      ...(asPlanned && { asPlanned: JSON.parse(asPlanned) }),
      ...(forced && { forced: JSON.parse(forced) }),
      ...(before && { before: JSON.parse(before) }),
      ...(nearMisses && { nearMisses: JSON.parse(nearMisses) }),
      job: JSON.parse(row.job),
      plan: JSON.parse(row.plan),
      layoutOrder: JSON.parse(row.layoutOrder ?? 'null'),
      limitCost: JSON.parse(row.limitCost ?? 'null'),
      sources: JSON.parse(row.sources ?? 'null'),
      orderIds: orders.pluck().all(id),
    };
  }

  add({
    job,
    plan,
    orderIds,
    costBasis,
    limitCost,
    sources,
    steering,
    weighted,
    forced = {},
    before,
  }: NewPlan): SavedPlan {
    const files = [job, plan, sources, steering, Object.keys(forced).length > 0 ? forced : null, before];
    const row = {
      ...{ name: job.name ?? '', kind: job.kind, stations: job.stations ?? null, status: plan.status, costBasis },
      summary: JSON.stringify(plan.summary),
      limitCost: jsonOrNull(limitCost),
      weighted: weighted ? 1 : 0,
      createdAt: new Date().toISOString(),
    };
    return this.write(() => {
      const insert = this.db.prepare(
        `INSERT INTO plans (name, kind, status, summary, stations, limit_cost, cost_basis, weighted, created_at, after_slab)
         VALUES (@name, @kind, @status, @summary, @stations, @limitCost, @costBasis, @weighted, @createdAt,
           (SELECT coalesce(max(id), 0) FROM plan_slabs))`,
      );
      const id = Number(insert.run(row).lastInsertRowid);
      this.db
        .prepare(
          'INSERT INTO plan_files (plan_id, job, plan, sources, steering, forced, before_change) VALUES (?, ?, ?, ?, ?, ?, ?)',
        )
        .run(id, ...files.map(jsonOrNull));
      this.db
        .prepare('INSERT INTO plan_orders (plan_id, order_id) SELECT ?, value FROM json_each(?)')
        .run(id, JSON.stringify(orderIds));
      return this.get(id) as SavedPlan;
    });
  }

  /** Replaces the plan file of a plan that exists, and what goes with it. */
  setLayouts({ id, plan, layoutOrder, byHand, asPlanned }: SavedPlan): void {
    this.write(() => {
      this.db
        .prepare('UPDATE plan_files SET plan = ?, layout_order = ?, as_planned = ? WHERE plan_id = ?')
        .run(JSON.stringify(plan), jsonOrNull(layoutOrder), jsonOrNull(asPlanned), id);
      this.db
        .prepare('UPDATE plans SET status = ?, summary = ?, by_hand = ? WHERE id = ?')
        .run(plan.status, JSON.stringify(plan.summary), jsonOrNull(byHand), id);
    });
  }

  /** Keeps a draft for good as it is given, which may be under other names than it was stored with. */
  release({ id, name, job, plan, asPlanned }: SavedPlan, words: string): void {
    this.write(() => {
      this.db
        .prepare(
          `UPDATE plans SET state = 'released', released_at = ?, name = ?, order_names = ${ORDER_NAMES}, words = ? WHERE id = ?`,
        )
        .run(new Date().toISOString(), name, words, id);
      this.db
        .prepare('UPDATE plan_files SET job = ?, plan = ?, as_planned = ? WHERE plan_id = ?')
        .run(JSON.stringify(job), JSON.stringify(plan), jsonOrNull(asPlanned), id);
    });
  }

  setState(id: number, state: Exclude<PlanState, 'draft'>): void {
    this.db.prepare('UPDATE plans SET state = ? WHERE id = ?').run(state, id);
  }

  /** The plans whose pieces are most like these, and among equals the newest. Deleted drafts are left out. */
  likest(pieces: JobFile['pieces'], count: number): number[] {
    const sizes = pieces.map(({ material = '', length, width = 0, quantity = 1 }) => [
      ...[material, Math.max(length, width), Math.min(length, width), quantity],
    ]);
    const query = `
      WITH wanted AS MATERIALIZED (
        SELECT value ->> 0 AS material, value ->> 1 AS longer, value ->> 2 AS shorter, sum(value ->> 3) AS quantity
        FROM json_each(?) GROUP BY 1, 2, 3
      )
      SELECT id FROM wanted CROSS JOIN plan_sizes AS had USING (material, longer, shorter) CROSS JOIN plans ON id = plan_id
      WHERE deleted_at IS NULL GROUP BY id
      ORDER BY round(sum(min(wanted.quantity, had.quantity) * longer * max(shorter, 1))) DESC, id DESC LIMIT ?`;
    return this.db.prepare<[string, number], number>(query).pluck().all(JSON.stringify(sizes), count);
  }

  setLimitCost(id: number, limitCost: LimitCost): void {
    if (this.isAsPlanned(id)) this.db.prepare(SET_LIMIT_COST).run(jsonOrNull(limitCost), id);
  }

  setNearMisses(id: number, nearMisses: NearMiss[]): void {
    if (this.isAsPlanned(id)) this.db.prepare(SET_NEAR_MISSES).run(jsonOrNull(nearMisses), id);
  }

  /** For a draft that has been edited: drops all that searches have found, and keeps what needs none. */
  resetLimitCost(id: number, limitCost: LimitCost | null): void {
    this.db.prepare(SET_LIMIT_COST).run(jsonOrNull(limitCost), id);
    this.db.prepare(SET_NEAR_MISSES).run(null, id);
  }

  /** A search may end after the plan has been edited, and then says nothing of it. */
  private isAsPlanned(id: number): boolean {
    return !this.summaryOf(id)?.byHand?.edited;
  }
}
