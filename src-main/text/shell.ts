import type { Language } from '../domain/language.ts';
import type { BackupContents } from '../domain/records/backups.ts';
import { COMMON } from './common.ts';
import { dialogs as enDialogs } from './en/dialogs.ts';
import { menus as enMenus } from './en/menus.ts';
import { dialogs as ptDialogs } from './pt/dialogs.ts';
import { menus as ptMenus } from './pt/menus.ts';

export const MENU_WORDS: Record<Language, typeof enMenus> = { en: enMenus, 'pt-BR': ptMenus };
/** What the shell says in the system's own dialogs. */
export const DIALOGS: Record<Language, typeof enDialogs> = { en: enDialogs, 'pt-BR': ptDialogs };

/** Empty if it lacks none. */
export function describeMissingPhotos(language: Language, { missingPhotos }: BackupContents): string {
  const { storage } = COMMON[language];
  return missingPhotos ? `${storage.missingPhotos(missingPhotos)} ${storage.wherePhotosAre}` : '';
}
