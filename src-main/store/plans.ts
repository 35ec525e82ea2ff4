import type { Database } from 'better-sqlite3';
import type { PlanSummary, SavedPlan } from '../domain/saved-plan.ts';
import { Restorable } from './restorable.ts';

type SummaryRow = Omit<PlanSummary, 'summary'> & { summary: string };

const SUMMARY = 'id, name, kind, status, summary, cost_basis AS costBasis, created_at AS createdAt';

export class PlanStore extends Restorable {
  constructor(db: Database) {
    super(db, 'plans');
  }

  /** Newest first. */
  list(): PlanSummary[] {
    return this.db
      .prepare<[], SummaryRow>(`SELECT ${SUMMARY} FROM plans WHERE deleted_at IS NULL ORDER BY id DESC`)
      .all()
      .map((row) => ({ ...row, summary: JSON.parse(row.summary) }));
  }

  get(id: number): SavedPlan | undefined {
    const row = this.db
      .prepare<[number], SummaryRow & { job: string; plan: string }>(
        `SELECT ${SUMMARY}, job, plan FROM plans JOIN plan_files ON plan_id = id WHERE id = ? AND deleted_at IS NULL`,
      )
      .get(id);
    if (!row) return undefined;
    const orders = this.db.prepare<[number], number>('SELECT order_id FROM plan_orders WHERE plan_id = ? ORDER BY 1');
    return {
      ...row,
      summary: JSON.parse(row.summary),
      job: JSON.parse(row.job),
      plan: JSON.parse(row.plan),
      orderIds: orders.pluck().all(id),
    };
  }

  add({ job, plan, orderIds, costBasis }: Pick<SavedPlan, 'job' | 'plan' | 'orderIds' | 'costBasis'>): SavedPlan {
    const { status, summary } = plan;
    const head = { name: job.name ?? '', kind: job.kind, status, costBasis, createdAt: new Date().toISOString() };
    return this.write(() => {
      const insert = this.db.prepare(
        `INSERT INTO plans (name, kind, status, summary, cost_basis, created_at)
         VALUES (@name, @kind, @status, @summary, @costBasis, @createdAt)`,
      );
      const id = Number(insert.run({ ...head, summary: JSON.stringify(summary) }).lastInsertRowid);
      this.db
        .prepare('INSERT INTO plan_files (plan_id, job, plan) VALUES (?, ?, ?)')
        .run(id, JSON.stringify(job), JSON.stringify(plan));
      this.db
        .prepare('INSERT INTO plan_orders (plan_id, order_id) SELECT ?, value FROM json_each(?)')
        .run(id, JSON.stringify(orderIds));
      return { id, ...head, summary, orderIds, job, plan };
    });
  }
}
