import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../domain/faults/input-error.ts';
import type { Shelf } from '../../shop/backups/rescue.ts';
import { Refusal } from '../../shop/failure.ts';
import { canRunSqlite } from '../../shop/standalone/runtime.ts';
import { describeContents, describeMissingPhotos, moment } from '../backup-words.ts';
import { dataFolder, foldersOf } from '../folders.ts';
import { rerunUnderNewerNode } from '../web/newer-node.ts';

export interface RestoreFlags {
  data?: string;
  check?: boolean;
}

function printList(shelf: Shelf): void {
  const backups = shelf.list();
  if (backups.length === 0) return console.log(`There is no backup in ${shelf.folder}`);
  console.log(`Backups in ${shelf.folder}, newest first:`);
  for (const { name, madeAt, bytes } of backups) {
    console.log(
      `${moment(madeAt).padStart(20)}  ${Math.max(0.1, bytes / 1e6)
        .toFixed(1)
        .padStart(7)} MB  ${name}`,
    );
  }
  console.log('To restore one, add its name to this command.');
}

function locate(shelf: Shelf, given: string): string {
  if (shelf.list().some(({ name }) => name === given)) return shelf.fileOf(given);
  if (statSync(given, { throwIfNoEntry: false })?.isFile()) return resolve(given);
  throw new InputError([{ field: given, cause: `there is no such file, nor such a backup in ${shelf.folder}` }]);
}

async function restore(shelf: Shelf, given: string, flags: RestoreFlags): Promise<void> {
  const { copy, contents } = await shelf.checkFile(locate(shelf, given));
  console.log(describeContents(contents));
  if (contents.missingPhotos) console.error(`slabline: warning: ${describeMissingPhotos('en', contents)}`);
  if (flags.check) return console.log('It can be restored.');
  const aside = await shelf.restore(copy);
  console.log(aside ? `Restored. The data that it replaced is kept as ${shelf.fileOf(aside)}` : 'Restored.');
}

/** Works whether the app is running, closed, or unable to start. */
export async function restoreCommand(given: string | undefined, flags: RestoreFlags): Promise<void> {
  if (!canRunSqlite()) return rerunUnderNewerNode();
  // Loaded only now, since an older Node may not even parse SQLite's package.
  const { Shelf } = await import('../../shop/backups/rescue.ts');
  const shelf = new Shelf(foldersOf(dataFolder(flags.data)));
  try {
    await (given === undefined ? printList(shelf) : restore(shelf, given, flags));
  } catch (error) {
    const isUsersToMend = error instanceof Refusal || (error instanceof Error && 'syscall' in error);
    throw isUsersToMend ? new InputError([{ field: given ?? '', cause: error.message }]) : error;
  } finally {
    await shelf.close();
  }
}
