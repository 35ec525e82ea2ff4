import type { Database } from 'better-sqlite3';
import type { MonthlyYield, Place, SawMove, SlabState, TrackedSlab, Yield } from '../domain/records/floor.ts';
import type { Kind } from '../domain/job/job.ts';
import type { OrderProgress } from '../domain/records/progress.ts';
import { progressFrom, type PartsRow, type TotalRow } from './line-progress.ts';

export interface LedgerSlab extends TrackedSlab {
  materialId: number;
  /** Null for a size to buy. */
  stockKey: number | null;
}

export type NewSlab = Pick<LedgerSlab, 'layout' | 'materialId' | 'stockKey'> & Yield & { stockSize: number };

const SLABS = `SELECT plan_slabs.id, plan_id AS planId, number, layout, state, step, place, broken, ended_at AS endedAt,
  plan_slabs.material_id AS materialId, stock_id AS stockKey, coalesce(location, '') AS location
  FROM plan_slabs LEFT JOIN stock ON stock.id = stock_id`;
const PIECES = 'plan_pieces JOIN plan_slabs ON plan_slabs.id = slab_id';
/** Local time is slow to ask for, and can change the month only within a day of its ends. */
const LOCAL_MONTH = `iif(substr(ended_at, 9, 2) BETWEEN '02' AND '27', substr(ended_at, 1, 7),
  strftime('%Y-%m', ended_at, 'localtime'))`;

/** The slabs of released plans, and the moves at the saws. What is reserved, cut or at a station follows from it. */
export class Ledger {
  private readonly db: Database;

  constructor(db: Database) {
    this.db = db;
  }

  add(planId: number, slabs: readonly NewSlab[]): void {
    const insert = this.db.prepare(
      `INSERT INTO plan_slabs (plan_id, number, layout, material_id, stock_id, stock_size, piece_size, kept_size)
       VALUES (@planId, @number, @layout, @materialId, @stockKey, @stockSize, @pieceSize, @keptSize)`,
    );
    const ids = slabs.map((slab, index) => Number(insert.run({ ...slab, planId, number: index + 1 }).lastInsertRowid));
    this.putPieces(ids.map((id, index) => [id, slabs[index]]));
  }

  get(id: number): LedgerSlab | undefined {
    return this.select('plan_slabs.id = ?', id).at(0);
  }

  /** In cutting order. */
  ofPlan(planId: number): LedgerSlab[] {
    return this.select('plan_id = ? ORDER BY number', planId);
  }

  at(planId: number, number: number): LedgerSlab | undefined {
    return this.select('plan_id = ? AND number = ?', planId, number).at(0);
  }

  next(planId: number): LedgerSlab | undefined {
    return this.select("plan_id = ? AND state = 'waiting' ORDER BY number LIMIT 1", planId).at(0);
  }

  lastEnded(planId: number): LedgerSlab | undefined {
    return this.select("plan_id = ? AND state IN ('cut', 'broken') ORDER BY number DESC LIMIT 1", planId).at(0);
  }

  /** The plan's last slab that ended, and before it those that ended by the same press. */
  lastEndedTogether(planId: number): LedgerSlab[] {
    const first =
      "SELECT max(number) FROM plan_slabs JOIN saw_moves ON slab_id = id WHERE plan_id = ? AND what = 'ended'";
    return this.select(
      `plan_id = ? AND state IN ('cut', 'broken') AND number >= (${first}) ORDER BY number`,
      planId,
      planId,
    );
  }

  /** Those that took a stock row or are to take it, newest first. */
  taking(stockKey: number): LedgerSlab[] {
    return this.select("stock_id = ? AND state != 'cancelled' ORDER BY plan_slabs.id DESC LIMIT 100", stockKey);
  }

  /** The plans released since a draft was made that have cut a stock row or are to cut it. */
  stockTakers(stockKey: number, draftId: number): number[] {
    return this.takers('plan_slabs', 'stock_id = ?', draftId, stockKey);
  }

  /** The same for an order's pieces of one kind. */
  orderTakers(orderId: number, kind: Kind, draftId: number): number[] {
    return this.takers(PIECES, 'order_id = ? AND kind = ? AND count > 0', draftId, orderId, kind);
  }

  counts(planId: number): { slabs: number; slabsDone: number } {
    const query =
      "SELECT count(*) AS slabs, total(state IN ('cut', 'broken')) AS slabsDone FROM plan_slabs WHERE plan_id = ?";
    return this.db.prepare<[number], { slabs: number; slabsDone: number }>(query).all(planId)[0];
  }

  setState(id: number, state: SlabState): void {
    const endedAt = state === 'waiting' ? null : new Date().toISOString();
    this.db.prepare('UPDATE plan_slabs SET state = ?, ended_at = ? WHERE id = ?').run(state, endedAt, id);
  }

  cancelWaiting(planId: number): void {
    const next = this.next(planId);
    if (next && next.step > 0) this.record('cancelled', next.id);
    this.db
      .prepare("UPDATE plan_slabs SET state = 'cancelled', ended_at = ? WHERE plan_id = ? AND state = 'waiting'")
      .run(new Date().toISOString(), planId);
  }

  setPlace(id: number, place: Place, step: number): void {
    this.db.prepare('UPDATE plan_slabs SET place = ?, step = ? WHERE id = ?').run(JSON.stringify(place), step, id);
  }

  /** As if it had never been on the saw. A changeover for it has moved real stacks, and stays. */
  reset(id: number): void {
    this.db.prepare('UPDATE plan_slabs SET place = NULL, step = 0 WHERE id = ?').run(id);
    this.db.prepare("DELETE FROM saw_moves WHERE slab_id = ? AND what != 'changeover'").run(id);
  }

  record(what: SawMove['what'], slabId: number): void {
    const insert = `INSERT OR REPLACE INTO saw_moves (kind, slab_id, what)
      SELECT kind, plan_slabs.id, ? FROM plan_slabs JOIN plans ON plans.id = plan_id WHERE plan_slabs.id = ?`;
    this.db.prepare(insert).run(what, slabId);
  }

  /** A saw's moves in order, from the last slab that ended on. */
  recentMoves(kind: Kind): SawMove[] {
    const last = "SELECT sequence FROM saw_moves WHERE kind = @kind AND what = 'ended' ORDER BY sequence DESC LIMIT 1";
    const query = `SELECT what, plan_id AS planId FROM saw_moves JOIN plan_slabs ON id = slab_id
      WHERE kind = @kind AND sequence >= coalesce((${last}), 0) ORDER BY sequence`;
    return this.db.prepare<[{ kind: Kind }], SawMove>(query).all({ kind });
  }

  /** `left` is what the slab gives without those pieces. */
  setBroken(id: number, broken: readonly number[], left: Yield): void {
    this.db
      .prepare('UPDATE plan_slabs SET broken = ?, piece_size = ?, kept_size = ? WHERE id = ?')
      .run(JSON.stringify(broken), left.pieceSize, left.keptSize, id);
    this.putPieces([[id, left]]);
  }

  progress(orderIds: readonly number[]): Map<number, OrderProgress> {
    const [chosen, ids] = ['plan_pieces.order_id IN (SELECT value FROM json_each(?))', JSON.stringify(orderIds)];
    const [isPlanned, isCut] = ["(state = 'waiting')", "(state IN ('cut', 'broken'))"];
    const given = 'coalesce(length, count)';
    const totals = `SELECT order_id AS orderId, line_key AS lineId,
        total(${given} * ${isPlanned}) AS planned, total(${given} * ${isCut}) AS cut,
        iif(max(length) IS NULL, NULL,
          (SELECT amount FROM order_lines WHERE order_id = plan_pieces.order_id AND row_key = line_key)) AS amount
      FROM ${PIECES} WHERE ${chosen} AND parts IS NULL AND count > 0 AND state != 'cancelled' GROUP BY 1, 2`;
    const parts = `SELECT order_id AS orderId, line_key AS lineId, parts, ${isCut} AS isCut, lot
      FROM ${PIECES} LEFT JOIN stock ON stock.id = stock_id
      WHERE ${chosen} AND parts IS NOT NULL AND count > 0 AND state != 'cancelled' ORDER BY slab_id`;
    return progressFrom(
      this.db.prepare<[string], TotalRow>(totals).all(ids),
      this.db.prepare<[string], PartsRow>(parts).all(ids),
    );
  }

  /** The lot that gave most of an order's pieces of a material so far. */
  lotOf(orderId: number, materialId: number): string | undefined {
    const query = `SELECT lot FROM ${PIECES} JOIN stock ON stock.id = stock_id
      WHERE order_id = ? AND plan_slabs.material_id = ? AND state != 'cancelled'
      GROUP BY lot HAVING sum(count) > 0 ORDER BY sum(count) DESC LIMIT 1`;
    return this.db.prepare<[number, number], string>(query).pluck().get(orderId, materialId);
  }

  hasWaiting(materialId: number): boolean {
    return !!this.db.prepare("SELECT 1 FROM plan_slabs WHERE state = 'waiting' AND material_id = ?").get(materialId);
  }

  /** Oldest month first. */
  yields(): MonthlyYield[] {
    const query = `SELECT ${LOCAL_MONTH} AS month, material_id AS materialId,
        count(*) AS slabs, sum(stock_size) AS stock, sum(piece_size) AS pieces, sum(kept_size) AS remnants
      FROM plan_slabs WHERE state IN ('cut', 'broken') GROUP BY 1, 2 ORDER BY 1, 2`;
    return this.db.prepare<[], MonthlyYield>(query).all();
  }

  private takers(tables: string, condition: string, ...values: [draftId: number, ...(string | number)[]]): number[] {
    const query = `SELECT DISTINCT plan_id FROM ${tables} JOIN plans ON plans.id = plan_id
      WHERE plan_slabs.state != 'cancelled' AND plan_slabs.id > (SELECT after_slab FROM plans WHERE id = ?)
        AND ${condition} ORDER BY 1`;
    return this.db
      .prepare<unknown[], number>(query)
      .pluck()
      .all(...values);
  }

  private putPieces(slabs: [id: number, Yield][]): void {
    const upsert = this.db.prepare(
      `INSERT INTO plan_pieces VALUES (@id, @orderId, @lineId, @count, @parts, @length)
       ON CONFLICT DO UPDATE SET (count, parts, length) = (@count, @parts, @length)`,
    );
    for (const [id, { pieces }] of slabs) {
      for (const { parts, length = null, ...piece } of pieces)
        upsert.run({ ...piece, id, length, parts: parts ? JSON.stringify(parts) : null });
    }
  }

  private select(condition: string, ...values: number[]): LedgerSlab[] {
    return this.db
      .prepare<number[], Omit<LedgerSlab, 'broken' | 'place'> & { broken: string; place: string | null }>(
        `${SLABS} WHERE ${condition}`,
      )
      .all(...values)
      .map((row) => ({ ...row, broken: JSON.parse(row.broken), place: JSON.parse(row.place ?? 'null') }));
  }
}
