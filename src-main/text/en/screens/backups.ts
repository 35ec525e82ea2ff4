import { KEPT, type BackupKind } from '../../../domain/records/backups.ts';
import { storage } from '../storage.ts';

const kinds: Record<BackupKind, string> = {
  daily: 'Daily',
  manual: 'Made by you',
  'before-update': 'Before an update',
  'before-restore': 'Set aside by a restore',
  unreadable: 'Set aside, could not be opened',
};

export const backups = {
  title: 'Backups',
  lead: 'Slabline backs up each day that it is open, and before each update.',
  backUp: 'Back up now',
  backingUp: 'Backing up…',
  backedUp: 'Backed up. Save a copy to keep one on another disk.',
  fromFile: 'Restore from a file…',
  columns: { made: 'Made', kind: 'Kind', size: 'Size', actions: 'Actions' },
  kinds,
  size: (bytes: number): string =>
    `${Math.max(0.1, bytes / 1e6).toLocaleString('en-GB', { minimumFractionDigits: 1, maximumFractionDigits: 1 })} MB`,
  saveCopy: 'Save a copy',
  saving: 'Saving…',
  restore: 'Restore…',
  delete: 'Delete',
  none: 'No backups yet',
  noneAdvice: 'Daily backups start with your first order or material.',
  dailyFailed: 'Today’s backup could not be made',
  notes: {
    elsewhere: {
      title: 'Keep a copy elsewhere',
      text: 'These backups are on the same disk as your data. Now and then, save a copy to a USB stick or another computer. A saved copy holds its photos; a file taken by hand from the folder does not.',
    },
    kept: {
      title: 'What is kept',
      text:
        `A daily backup for each of the last ${KEPT.days} days, ${KEPT.weeks} weeks and ${KEPT.months} months of use, ` +
        `and those from the last ${KEPT.updates} updates. The rest stay until you delete them.`,
    },
  },
  folder: 'Folder',
  cancel: 'Cancel',
  close: 'Close',
  deleteTitle: 'Delete this backup?',
  deleteWarning: (made: string): string => `The backup of ${made} will be gone for good.`,
  restoreTitle: 'Restore a backup',
  reading: 'Reading the file…',
  checking: 'Checking the backup…',
  restoring: 'Restoring…',
  unreadableFile: 'The file could not be read. It may have been moved or changed.',
  sound: (made: string): string => `The backup of ${made} passed its checks.`,
  soundFile: (name: string): string => `${name} passed its checks. It does not say when it was made.`,
  missingPhotos: storage.missingPhotos,
  wherePhotosAre: storage.wherePhotosAre,
  madeOn: (made: string): string => `This is the backup of ${made}.`,
  now: 'Now',
  afterwards: 'In the backup',
  holdings: { orders: 'Orders', slabs: 'Slabs in stock', plans: 'Plans' },
  amount: (amount: number | undefined): string => amount?.toLocaleString('en-GB') ?? '–',
  consequence:
    'It replaces all orders, stock, plans and settings. Your present data is set aside as a backup first, so you can go back. Planning stops, and every window reloads.',
  confirm: 'Restore',
  restored: 'A backup was restored. The data that it replaced is under Settings, Backups.',
};
