import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { saveFile } from '../../src-main/hosts/electron/file-saver.ts';
import { offerRestore, type Asker } from '../../src-main/hosts/electron/offer-restore.ts';
import { packagePath } from '../../src-main/hosts/folders.ts';
import { BackupFolder } from '../../src-main/shop/backups/rescue.ts';
import { backupFile, listBackups } from '../../src-main/store/backups/files.ts';
import { backUp } from '../../src-main/store/backups/make.ts';
import { openDatabase, type Folders } from '../../src-main/store/database.ts';
import { databaseFile } from '../../src-main/store/folders.ts';
import { using } from '../../src-main/store/health.ts';
import { countHoldings } from '../../src-main/store/notes.ts';
import { TestShop } from '../shop/test-shop.ts';
import { addOrders, bytesOf, damageMiddle, freshFolders, tempFolder } from '../store/folders.ts';

/** Backups of 2,000 and of 4,000 orders. */
function backedUpShop() {
  const folders = freshFolders();
  const [older, newer] = [1, 2].map((day) => {
    openDatabase(folders).exec(addOrders(2000)).close();
    return backUp(folders, 'daily', new Date(2020, 0, day, 8)).name;
  });
  return { folders, older, newer };
}

const ordersIn = (folders: Folders): number => using(openDatabase(folders), countHoldings).orders;

const slabline = ({ data }: Folders, ...args: string[]) =>
  spawnSync(process.execPath, [packagePath('dist', 'slabline.js'), ...args, '--data', data], { encoding: 'utf8' });

describe('slabline restore', () => {
  it('is the way out that serve names for a damaged database', () => {
    const { folders, older, newer } = backedUpShop();
    damageMiddle(databaseFile(folders));
    const before = bytesOf(folders);
    const advice = expect.stringMatching(/it is damaged.*\n.*Backups are in .*slabline restore --data/);
    expect(slabline(folders, 'serve', '--port', '0')).toMatchObject({ status: 2, stderr: advice });
    expect(slabline(folders, 'restore').stdout).toMatch(new RegExp(`${newer}\n.*${older}\n`));
    expect(slabline(folders, 'restore', older, '--check').stdout).toContain('1 Jan 2020, 08:00 holds 2000 orders');
    expect(slabline(folders, 'restore', databaseFile(folders))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('damaged'),
    });
    expect(slabline(folders, 'restore', 'nothing.db').stderr).toContain('nothing.db: there is no such file');
    expect(bytesOf(folders).equals(before)).toBe(true);

    expect(slabline(folders, 'restore', older)).toMatchObject({ status: 0, stderr: '' });
    expect(ordersIn(folders)).toBe(2000);
    expect(readFileSync(backupFile(folders, listBackups(folders)[0].name)).equals(before)).toBe(true);
  });

  it('restores under a running shop', async () => {
    const { folders, older } = backedUpShop();
    const shop = new TestShop(undefined, folders);
    expect(slabline(folders, 'restore', backupFile(folders, older)).status).toBe(0);
    await shop.ask('shop.dataId', null);
    expect(shop.events).toEqual([{ type: 'data.restored' }]);
    expect(await shop.ask('shop.holdings', null)).toMatchObject({ orders: 2000 });
  });

  it('does not take the file from under a newer Slabline that has it open', () => {
    const { folders, older } = backedUpShop();
    const newerApp = openDatabase(folders).exec('PRAGMA user_version = 999');
    onTestFinished(() => void newerApp.close());
    expect(slabline(folders, 'restore', older).stderr).toContain('Another Slabline is using this data');
    expect(listBackups(folders)).toHaveLength(2);
    newerApp.close();
    expect(slabline(folders, 'restore', older).status).toBe(0);
    expect(ordersIn(folders)).toBe(2000);
  });
});

describe('the desktop app', () => {
  function askerWho(...presses: string[]) {
    return { choose: vi.fn<Asker['choose']>(async () => presses.shift()!), pickFile: vi.fn<Asker['pickFile']>() };
  }

  it('offers the newest backup that is sound, and changes nothing until told to', async () => {
    const { folders, newer } = backedUpShop();
    for (const file of [databaseFile(folders), backupFile(folders, newer)]) damageMiddle(file);
    const before = bytesOf(folders);
    const asker = askerWho('Quit', 'Restore this backup');
    expect(await offerRestore(new BackupFolder(folders), 'It is damaged.', asker)).toBe(false);
    expect(asker.choose.mock.calls[0][1]).toContain('It is damaged.\n\nThe backup of 1 Jan 2020');
    expect(bytesOf(folders).equals(before)).toBe(true);
    expect(await offerRestore(new BackupFolder(folders), 'It is damaged.', asker)).toBe(true);
    expect(ordersIn(folders)).toBe(2000);
  });

  it('takes a file from elsewhere, after saying why another will not do', async () => {
    const [folders, elsewhere] = [freshFolders(), backedUpShop()];
    writeFileSync(databaseFile(folders), 'a shopping list\n'.repeat(100));
    const asker = askerWho('Choose a file…', 'Choose a file…', 'Restore this backup');
    asker.pickFile.mockResolvedValueOnce(databaseFile(folders));
    asker.pickFile.mockResolvedValueOnce(backupFile(elsewhere.folders, elsewhere.newer));
    expect(await offerRestore(new BackupFolder(folders), '', asker)).toBe(true);
    expect(asker.choose.mock.calls[1].slice(1)).toEqual([
      expect.stringMatching(/^This file is not a Slabline backup/),
      ['Choose a file…', 'Quit'],
    ]);
    expect(ordersIn(folders)).toBe(4000);
  });

  it('saves a copy of a backup that comes in several parts', async () => {
    const { folders, newer } = backedUpShop();
    const path = join(tempFolder(), 'copy.db');
    const desktop = { askWhere: async () => path, open: vi.fn(), documents: '', lastFolderFile: `${path}.last` };
    await saveFile(new TestShop(undefined, folders).shop, 'backups.file', { name: newer }, desktop);
    expect(readFileSync(path).equals(readFileSync(backupFile(folders, newer)))).toBe(true);
  });
});
