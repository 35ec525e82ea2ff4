import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openDatabase } from '../../src-main/store/database.ts';
import { openStore } from '../../src-main/store/store.ts';
import { freshFolders, tempFolder } from './folders.ts';

export function migratedFromVersion5(fill) {
  const [folders, migrations] = [freshFolders(), tempFolder()];
  for (const name of readdirSync(folders.migrations).sort().slice(0, 5))
    cpSync(join(folders.migrations, name), join(migrations, name));
  const old = openDatabase({ ...folders, migrations });
  fill(old);
  old.close();
  const store = openStore(folders);
  onTestFinished(() => store.close());
  return store;
}
