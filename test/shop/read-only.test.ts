import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { backupsFolder, databaseFile } from '../../src-main/store/folders.ts';
import { bytesOf, tempFolder } from '../store/folders.ts';
import { TestShop } from './test-shop.ts';

const CHILD = join(import.meta.dirname, '../support/call-as-user.ts');

/** A closed shop with one order, which any user may change. */
async function sharedShop() {
  const shop = new TestShop();
  await shop.addOrder([]);
  await shop.shop.close();
  const [{ folders }, migrations] = [shop, tempFolder()];
  cpSync(folders.migrations, migrations, { recursive: true });
  mkdirSync(backupsFolder(folders));
  const files = readdirSync(migrations).map((name) => join(migrations, name));
  for (const path of [folders.data, databaseFile(folders), backupsFolder(folders), migrations, ...files]) {
    chmodSync(path, 0o777);
  }
  onTestFinished(() => chmodSync(folders.data, 0o777));
  const call = (name, data = folders.data) =>
    JSON.parse(execFileSync(process.execPath, [CHILD, data, migrations, name], { encoding: 'utf8' }));
  return { folders, call };
}

describe.skipIf(process.platform === 'win32')('without permission to write', () => {
  it.each([
    ['folder', (folders) => folders.data],
    ['database', databaseFile],
  ])('a start names the read-only %s, changes nothing, and works once that is mended', async (_, pathOf) => {
    const { folders, call } = await sharedShop();
    const state = () => [readdirSync(folders.data), bytesOf(folders).toString('base64')];
    const before = state();
    chmodSync(pathOf(folders), 0o555);
    expect(call('orders.list')).toEqual({
      cause: 'denied',
      message: expect.stringContaining(`${pathOf(folders)} is read-only`),
    });
    expect(state()).toEqual(before);
    chmodSync(pathOf(folders), 0o777);
    expect(call('orders.list').value).toMatchObject([{ customer: 'Example Hotel' }]);
  });

  it('a first start says that it cannot make its folder', async () => {
    const { folders, call } = await sharedShop();
    chmodSync(folders.data, 0o555);
    expect(call('orders.list', join(folders.data, 'new'))).toEqual({
      cause: 'denied',
      message: expect.stringMatching(/new cannot be used.*permission denied/),
    });
  });

  it('a read-only backups folder is named as the cause, and the shop goes on', async () => {
    const { folders, call } = await sharedShop();
    chmodSync(backupsFolder(folders), 0o555);
    expect(call('make a backup')).toMatchObject({ cause: 'denied', message: expect.stringContaining('backups') });
    expect(call('orders.create').ok).toBe(true);
  });
});
