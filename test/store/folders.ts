import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../src-main/hosts/folders.ts';
import type { Folders } from '../../src-main/store/database.ts';

/** An empty folder that lasts as long as the test. */
export function tempFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'slabline-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const freshFolders = (): Folders => ({ data: tempFolder(), migrations: packagePath('migrations') });
