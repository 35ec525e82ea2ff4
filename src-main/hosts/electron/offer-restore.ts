import type { CheckedBackup } from '../../shop/api.ts';
import type { Shelf } from '../../shop/backups/rescue.ts';
import { detailOf, Refusal } from '../../shop/failure.ts';
import { describeContents } from '../backup-words.ts';

export interface Asker {
  /** Answers the button pressed; the last one if the dialog is closed. */
  choose(message: string, detail: string, buttons: string[]): Promise<string>;
  pickFile(folder: string): Promise<string | null>;
}

const [RESTORE, PICK, QUIT] = ['Restore this backup', 'Choose a file…', 'Quit'];

async function newestSound(shelf: Shelf): Promise<CheckedBackup | null> {
  for (const { name } of shelf.list().filter(({ kind }) => kind !== 'unreadable')) {
    try {
      return await shelf.checkFile(shelf.fileOf(name));
    } catch (error) {
      if (!(error instanceof Refusal && error.failure.code === 'bad-backup')) return null;
    }
  }
  return null;
}

/** For data that the app cannot open. True once a backup has taken its place. */
export async function offerRestore(shelf: Shelf, finding: string, asker: Asker): Promise<boolean> {
  let offer = await newestSound(shelf);
  let trouble = '';
  try {
    for (;;) {
      const proposal = offer
        ? `${describeContents(offer.contents)} Restoring it keeps the present file among the backups.`
        : 'There is no backup to offer. If you have one elsewhere, choose its file.';
      const detail = [trouble, finding, proposal, `Backups are in ${shelf.folder}.`].filter(Boolean).join('\n\n');
      const buttons = offer ? [RESTORE, PICK, QUIT] : [PICK, QUIT];
      const choice = await asker.choose('Slabline cannot open its data', detail, buttons);
      if (choice === QUIT) return false;
      trouble = '';
      try {
        if (offer && choice === RESTORE) {
          await shelf.restore(offer.copy);
          return true;
        }
        const file = await asker.pickFile(shelf.folder);
        if (file) offer = await shelf.checkFile(file);
      } catch (error) {
        trouble = detailOf(error);
      }
    }
  } finally {
    await shelf.close();
  }
}
