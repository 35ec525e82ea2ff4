import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';

/** "SLAB": marks the file as ours. */
export const APPLICATION_ID = 0x534c4142;

/** The SQL of 001-name.sql, 002-name.sql and so on. A database at version N has run the first N. */
export function readMigrations(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => /^\d.*\.sql$/.test(name));
  return names.sort().map((name, index) => {
    if (parseInt(name, 10) !== index + 1) throw new Error(`Migration ${index + 1} was expected, not ${name}`);
    return readFileSync(join(folder, name), 'utf8');
  });
}

export const versionOf = (db: Database): number => Number(db.pragma('user_version', { simple: true }));

/** Runs each missing migration in a transaction of its own, which also sets the version. */
export function migrate(db: Database, migrations: readonly string[]): void {
  const runNext = db.transaction(() => {
    // Read under the write lock: another process may have just migrated.
    const version = versionOf(db);
    if (version >= migrations.length) return;
    db.exec(migrations[version]);
    if (db.prepare('PRAGMA foreign_key_check').get()) throw new Error(`Migration ${version + 1} broke a reference`);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${version + 1}`);
  });
  // SQLite alters a constraint by rebuilding the table, and dropping the old one must not cascade.
  db.pragma('foreign_keys = OFF');
  try {
    while (versionOf(db) < migrations.length) runNext.immediate();
  } finally {
    db.pragma('foreign_keys = ON');
  }
}
