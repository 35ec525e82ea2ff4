import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { offerRestore } from '../../src-main/hosts/electron/offer-restore.ts';
import { describeError } from '../../src-main/hosts/electron/describe-error.ts';
import { BackupFolder } from '../../src-main/shop/backups/rescue.ts';
import { backUp } from '../../src-main/store/backups/make.ts';
import { openDatabase } from '../../src-main/store/database.ts';
import { databaseFile } from '../../src-main/store/folders.ts';
import { addOrders, freshFolders, withMigration } from '../store/folders.ts';

function whyNotOpen(folders) {
  try {
    openDatabase(folders).close();
  } catch (error) {
    return describeError('pt-BR', error);
  }
}

it('says in Portuguese why the data cannot be opened', () => {
  const folders = freshFolders();
  const file = join(folders.data, 'file');
  writeFileSync(file, '');
  expect(whyNotOpen({ ...folders, data: file })).toContain(`a pasta de dados ${file}. Há um arquivo no lugar`);
  openDatabase(withMigration(folders, 'CREATE TABLE later (id)')).close();
  expect(whyNotOpen(folders)).toMatch(/não foi alterado: .* atualize o Slabline\.$/);
});

it('offers a backup in Portuguese', async () => {
  const folders = freshFolders();
  openDatabase(folders).exec(addOrders(2)).close();
  backUp(folders, 'daily', new Date(2020, 0, 31, 8));
  writeFileSync(databaseFile(folders), 'a shopping list\n'.repeat(100));
  const presses = ['Escolher um arquivo…', 'Restaurar este backup'];
  const asker = { choose: vi.fn(async () => presses.shift()), pickFile: async () => databaseFile(folders) };
  expect(await offerRestore(new BackupFolder(folders), '', asker, 'pt-BR')).toBe(true);
  expect(asker.choose.mock.calls[1][1]).toMatch(
    /^Este arquivo não é um backup.*\n\nO backup de 31\/01\/2020.* 2 pedidos/,
  );
});
