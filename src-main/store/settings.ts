import type { Database } from 'better-sqlite3';
import { DEFAULT_SETTINGS, type Settings } from '../domain/records/settings.ts';

/** One row for each setting, so that a new setting needs a default and no migration. */
export class SettingStore {
  private readonly db: Database;

  constructor(db: Database) {
    this.db = db;
  }

  get(): Settings {
    const rows = this.db.prepare<[], { name: string; value: string }>('SELECT name, value FROM settings').all();
    const known = rows.filter(({ name }) => name in DEFAULT_SETTINGS);
    return { ...DEFAULT_SETTINGS, ...Object.fromEntries(known.map(({ name, value }) => [name, JSON.parse(value)])) };
  }

  save(settings: Partial<Settings>): void {
    this.db
      .prepare('INSERT OR REPLACE INTO settings (name, value) SELECT key, @all -> fullkey FROM json_each(@all)')
      .run({ all: JSON.stringify(settings) });
  }
}
