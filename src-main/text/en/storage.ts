import type { StorageCause, StorageFault } from '../../domain/faults/storage-fault.ts';
import type { BackupContents, Unfitness } from '../../domain/records/backups.ts';
import { plural } from '../paper-figures.ts';

const CAUSES: Record<StorageCause, string> = {
  full: 'The disk is full. Free some space and try again.',
  denied: 'Slabline is not allowed to use that file or folder. Check its permissions.',
  busy: 'Another program is using the file. Close it and try again.',
  missing: 'The file or its folder is no longer there.',
  'not-a-folder': 'A file stands where a folder should be. Move or rename it.',
  device: 'The disk failed to read or write. Check that it is connected and has free space.',
};

const moment = (isoTime: string): string =>
  new Date(isoTime).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** Said on the screens, in the dialogs of a start that fails, and by the command line. */
export const storage = {
  fault: ({ cause, detail }: StorageFault): string =>
    cause ? CAUSES[cause] : `The disk could not be read or written: ${detail}`,
  badBackup: {
    foreign: 'This file is not a Slabline backup',
    newer: 'A newer Slabline made this backup, so update Slabline to restore it',
    damaged: 'This backup is damaged',
    unmigratable: 'This backup cannot be brought up to this version of Slabline',
  } satisfies Record<Unfitness, string>,
  dataInUse: 'Another Slabline is using this data, so nothing was restored. Close it and try again.',
  moment,
  contents: ({ madeAt, orders, slabs, plans }: BackupContents): string =>
    `${madeAt ? `The backup of ${moment(madeAt)}` : 'The file'} holds ` +
    `${plural(orders, 'order')}, ${plural(slabs, 'slab')} in stock and ${plural(plans, 'plan')}.`,
  missingPhotos: (count: number): string =>
    `${count === 1 ? '1 photo of this backup is' : `${count} photos of this backup are`} missing or damaged. ` +
    'Orders, stock and plans are whole.',
  wherePhotosAre:
    'If the backup was copied by hand, first copy the folder “photos” that lay beside it into the backups folder.',
};
