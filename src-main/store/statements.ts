import type { Database, Statement } from 'better-sqlite3';

/**
 * Makes `prepare` give the same statement for the same SQL. A statement's memory is outside the JavaScript heap, so the
 * collector is in no hurry to free it, and a long run of writes would pile up gigabytes.
 */
export function reuseStatements(db: Database): void {
  const prepare = db.prepare.bind(db);
  const known = new Map<string, Statement>();
  const reuse = (sql: string): Statement | undefined => {
    if (!known.has(sql)) known.set(sql, prepare(sql));
    return known.get(sql);
  };
  db.prepare = reuse as Database['prepare'];
}
