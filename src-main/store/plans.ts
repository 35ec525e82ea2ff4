import type { Database } from 'better-sqlite3';
import type { LayoutOrder } from '../domain/layout-order.ts';
import type { LimitCost } from '../domain/limit-cost.ts';
import type { PlanFile } from '../domain/plan-file.ts';
import type { PlanSummary, SavedPlan } from '../domain/saved-plan.ts';
import { Restorable } from './restorable.ts';

type SummaryRow = Omit<PlanSummary, 'summary'> & { summary: string };
type PlanRow = SummaryRow & { job: string; plan: string; layoutOrder: string | null; limitCost: string | null };
type NewPlan = Pick<SavedPlan, 'job' | 'plan' | 'orderIds' | 'costBasis'> & Partial<Pick<SavedPlan, 'limitCost'>>;

const SUMMARY = 'id, name, kind, status, summary, stations, cost_basis AS costBasis, created_at AS createdAt';

const readSummary = (row: SummaryRow): PlanSummary => ({ ...row, summary: JSON.parse(row.summary) });
const jsonOrNull = (value: object | null): string | null => value && JSON.stringify(value);

export class PlanStore extends Restorable {
  constructor(db: Database) {
    super(db, 'plans');
  }

  /** Newest first. */
  list(): PlanSummary[] {
    return this.db
      .prepare<[], SummaryRow>(`SELECT ${SUMMARY} FROM plans WHERE deleted_at IS NULL ORDER BY id DESC`)
      .all()
      .map(readSummary);
  }

  get(id: number): SavedPlan | undefined {
    const row = this.db
      .prepare<[number], PlanRow>(
        `SELECT ${SUMMARY}, job, plan, layout_order AS layoutOrder, limit_cost AS limitCost
         FROM plans JOIN plan_files ON plan_id = id WHERE id = ? AND deleted_at IS NULL`,
      )
      .get(id);
    if (!row) return undefined;
    const orders = this.db.prepare<[number], number>('SELECT order_id FROM plan_orders WHERE plan_id = ? ORDER BY 1');
    return {
      ...readSummary(row),
      job: JSON.parse(row.job),
      plan: JSON.parse(row.plan),
      layoutOrder: JSON.parse(row.layoutOrder ?? 'null'),
      limitCost: JSON.parse(row.limitCost ?? 'null'),
      orderIds: orders.pluck().all(id),
    };
  }

  add({ job, plan, orderIds, costBasis, limitCost = null }: NewPlan): SavedPlan {
    const { status, summary } = plan;
    const { name = '', kind, stations = null } = job;
    const head = { name, kind, status, stations, costBasis, createdAt: new Date().toISOString() };
    return this.write(() => {
      const insert = this.db.prepare(
        `INSERT INTO plans (name, kind, status, summary, stations, limit_cost, cost_basis, created_at)
         VALUES (@name, @kind, @status, @summary, @stations, @limitCost, @costBasis, @createdAt)`,
      );
      const row = { ...head, summary: JSON.stringify(summary), limitCost: jsonOrNull(limitCost) };
      const id = Number(insert.run(row).lastInsertRowid);
      this.db
        .prepare('INSERT INTO plan_files (plan_id, job, plan) VALUES (?, ?, ?)')
        .run(id, JSON.stringify(job), JSON.stringify(plan));
      this.db
        .prepare('INSERT INTO plan_orders (plan_id, order_id) SELECT ?, value FROM json_each(?)')
        .run(id, JSON.stringify(orderIds));
      return { id, ...head, summary, orderIds, job, plan, layoutOrder: null, limitCost };
    });
  }

  /** Replaces the plan file of a plan that exists. */
  setLayouts(id: number, plan: PlanFile, layoutOrder: LayoutOrder): PlanSummary {
    return this.write(() => {
      this.db
        .prepare('UPDATE plan_files SET plan = ?, layout_order = ? WHERE plan_id = ?')
        .run(JSON.stringify(plan), jsonOrNull(layoutOrder), id);
      const update = this.db.prepare<[string, string, number], SummaryRow>(
        `UPDATE plans SET status = ?, summary = ? WHERE id = ? RETURNING ${SUMMARY}`,
      );
      return update.all(plan.status, JSON.stringify(plan.summary), id).map(readSummary)[0];
    });
  }

  setLimitCost(id: number, limitCost: LimitCost): void {
    this.db.prepare('UPDATE plans SET limit_cost = ? WHERE id = ?').run(JSON.stringify(limitCost), id);
  }
}
