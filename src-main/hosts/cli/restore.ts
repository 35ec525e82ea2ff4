import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { badInput } from '../../domain/faults/input-error.ts';
import type { BackupFolder } from '../../shop/backups/rescue.ts';
import { Refusal } from '../../shop/failure.ts';
import { canRunSqlite } from '../../shop/standalone/runtime.ts';
import { storage } from '../../text/en/storage.ts';
import { describeMissingPhotos } from '../../text/shell.ts';
import { dataFolder, foldersOf } from '../folders.ts';
import { rerunUnderNewerNode } from '../web/newer-node.ts';

export interface RestoreFlags {
  data?: string;
  check?: boolean;
}

function printList(backups: BackupFolder): void {
  const kept = backups.list();
  if (kept.length === 0) return console.log(`There is no backup in ${backups.folder}`);
  console.log(`Backups in ${backups.folder}, newest first:`);
  for (const { name, madeAt, bytes } of kept) {
    const megabytes = Math.max(0.1, bytes / 1e6).toFixed(1);
    console.log(`${storage.moment(madeAt).padStart(20)}  ${megabytes.padStart(7)} MB  ${name}`);
  }
  console.log('To restore one, add its name to this command.');
}

function locate(backups: BackupFolder, given: string): string {
  if (backups.list().some(({ name }) => name === given)) return backups.fileOf(given);
  if (statSync(given, { throwIfNoEntry: false })?.isFile()) return resolve(given);
  throw badInput(given, `there is no such file, nor such a backup in ${backups.folder}`);
}

async function restore(backups: BackupFolder, given: string, flags: RestoreFlags): Promise<void> {
  const { copy, contents } = await backups.checkFile(locate(backups, given));
  console.log(storage.contents(contents));
  if (contents.missingPhotos) console.error(`slabline: warning: ${describeMissingPhotos('en', contents)}`);
  if (flags.check) return console.log('It can be restored.');
  const aside = await backups.restore(copy);
  console.log(aside ? `Restored. The data that it replaced is kept as ${backups.fileOf(aside)}` : 'Restored.');
}

/** Works whether the app is running, closed, or unable to start. */
export async function restoreCommand(given: string | undefined, flags: RestoreFlags): Promise<void> {
  if (!canRunSqlite()) return rerunUnderNewerNode();
  // Loaded only now, since an older Node may not even parse SQLite's package.
  const { BackupFolder } = await import('../../shop/backups/rescue.ts');
  const backups = new BackupFolder(foldersOf(dataFolder(flags.data)));
  try {
    await (given === undefined ? printList(backups) : restore(backups, given, flags));
  } catch (error) {
    const isUsersToMend = error instanceof Refusal || (error instanceof Error && 'syscall' in error);
    throw isUsersToMend ? badInput(given ?? '', error.message) : error;
  } finally {
    await backups.close();
  }
}
