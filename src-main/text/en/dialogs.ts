import type { StorageFault } from '../../domain/faults/storage-fault.ts';
import type { BackupContents, Unfitness } from '../../domain/records/backups.ts';
import { storage } from './storage.ts';

type Unusable = { finding: string; file: string; unfitness: Unfitness; isMissing: boolean };
type Unreachable = { message: string; step: 'folder' | 'backup' | 'file'; path: string; fault: StorageFault };

export const dialogs = {
  cannotStart: 'Slabline cannot start',
  unusable: ({ finding }: Unusable): string => finding,
  unreachable: ({ message }: Unreachable): string => message,
  unexpected: (detail: string): string => detail,
  restore: {
    title: 'Slabline cannot open its data',
    offer: (contents: BackupContents): string =>
      `${storage.contents(contents)} Restoring it keeps any present file among the backups.`,
    noOffer: 'There is no backup to offer. If you have one elsewhere, choose its file.',
    folder: (folder: string): string => `Backups are in ${folder}.`,
    afresh: 'To start an empty shop instead, quit and rename the data folder.',
    restore: 'Restore this backup',
    pick: 'Choose a file…',
    quit: 'Quit',
  },
  held: {
    message: (fileName: string): string => `${fileName} is open in another program.`,
    detail: 'It has not been replaced. Close it there and try again, or save under another name.',
    retry: 'Try again',
    rename: 'Save under another name…',
    cancel: 'Cancel',
  },
  unsaved: {
    message: 'Some changes are not saved yet.',
    detail: 'They are lost if you close now. Stay, and Slabline keeps trying to save them.',
    stay: 'Stay',
    close: 'Close anyway',
  },
  crashed: {
    message: 'The Slabline window has stopped working.',
    detail: 'All that was saved is safe, and a plan that is being made carries on.',
    reload: 'Reload',
    quit: 'Quit',
  },
};
