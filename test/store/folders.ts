import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../src-main/hosts/folders.ts';
import type { Folders } from '../../src-main/store/database.ts';
import { databaseFile } from '../../src-main/store/folders.ts';
import { readMigrations } from '../../src-main/store/migrate.ts';

/** An empty folder that lasts as long as the test. */
export function tempFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'slabline-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const freshFolders = (): Folders => ({ data: tempFolder(), migrations: packagePath('migrations') });

export const latestVersion = (folders: Folders): number => readMigrations(folders.migrations).length;

/** The same data under a later Slabline, which has one more migration. */
export function withMigration(folders: Folders, sql: string, number = latestVersion(folders) + 1): Folders {
  const migrations = tempFolder();
  cpSync(folders.migrations, migrations, { recursive: true });
  writeFileSync(join(migrations, `${String(number).padStart(3, '0')}-later.sql`), sql);
  return { ...folders, migrations };
}

/** Overwrites one page, halfway through the file. Nothing in this process may have the file open. */
export function damageMiddle(file: string): void {
  const bytes = readFileSync(file);
  const start = Math.floor(bytes.length / 2 / 4096) * 4096;
  writeFileSync(file, bytes.fill(0x5a, start, start + 4096));
}

/** SQL for orders of about 1 kB each. */
export const addOrders = (count: number): string =>
  `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${count})
  INSERT INTO orders (number, customer, notes) SELECT i, 'Example Hotel', hex(randomblob(480)) FROM n`;

export const bytesOf = (folders: Folders, suffix = ''): Buffer => readFileSync(databaseFile(folders) + suffix);
