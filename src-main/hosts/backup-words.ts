import type { BackupContents } from '../domain/records/backups.ts';
import type { Language } from '../domain/language.ts';
import { MISSING_PHOTOS, WHERE_PHOTOS_ARE } from '../text/storage.ts';

/** For the hosts' own dialogs and output, which have no screen's catalogue to draw on. */
export const moment = (isoTime: string): string =>
  new Date(isoTime).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

export const describeContents = ({ madeAt, orders, slabs, plans }: BackupContents): string =>
  `${madeAt ? `The backup of ${moment(madeAt)}` : 'The file'} holds ` +
  `${count(orders, 'order')}, ${count(slabs, 'slab')} in stock and ${count(plans, 'plan')}.`;

/** Empty if it lacks none. */
export const describeMissingPhotos = (language: Language, { missingPhotos }: BackupContents): string =>
  missingPhotos ? `${MISSING_PHOTOS[language](missingPhotos)} ${WHERE_PHOTOS_ARE[language]}` : '';
