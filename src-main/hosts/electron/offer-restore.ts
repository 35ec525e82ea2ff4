import type { Language } from '../../domain/language.ts';
import type { CheckedBackup } from '../../shop/api.ts';
import type { BackupFolder } from '../../shop/backups/rescue.ts';
import { Refusal } from '../../shop/failure.ts';
import { describeMissingPhotos, DIALOGS } from '../../text/shell.ts';
import { describeError } from './describe-error.ts';

export interface Asker {
  /** Answers the button pressed; the last one if the dialog is closed. */
  choose(message: string, detail: string, buttons: string[]): Promise<string>;
  pickFile(folder: string): Promise<string | null>;
}

async function newestSound(backups: BackupFolder): Promise<CheckedBackup | null> {
  for (const { name } of backups.list().filter(({ kind }) => kind !== 'unreadable')) {
    try {
      return await backups.checkFile(backups.fileOf(name));
    } catch (error) {
      if (!(error instanceof Refusal && error.failure.code === 'bad-backup')) return null;
    }
  }
  return null;
}

/** For data that the app cannot open. True once a backup has taken its place. */
export async function offerRestore(
  backups: BackupFolder,
  finding: string,
  asker: Asker,
  language: Language = 'en',
): Promise<boolean> {
  const words = DIALOGS[language].restore;
  const { restore, pick, quit } = words;
  let offer = await newestSound(backups);
  let trouble = '';
  try {
    for (;;) {
      const proposal = offer ? words.offer(offer.contents) : words.noOffer;
      const lack = offer && describeMissingPhotos(language, offer.contents);
      const detail = [trouble, finding, proposal, lack, words.folder(backups.folder), words.afresh]
        .filter(Boolean)
        .join('\n\n');
      const buttons = offer ? [restore, pick, quit] : [pick, quit];
      const choice = await asker.choose(words.title, detail, buttons);
      if (choice === quit) return false;
      trouble = '';
      try {
        if (offer && choice === restore) {
          await backups.restore(offer.copy);
          return true;
        }
        const file = await asker.pickFile(backups.folder);
        if (file) offer = await backups.checkFile(file);
      } catch (error) {
        trouble = describeError(language, error);
      }
    }
  } finally {
    await backups.close();
  }
}
