import type { Backup, BackupContents, Holdings } from '../../domain/records/backups.ts';
import type { Failure } from './failures.ts';
import type { OutFile } from './files.ts';

/** `next` is there while more is to come: it is the `offset` to ask the same handler for. Bridge.save does that. */
export interface OutFilePart extends OutFile {
  next?: number;
}

export interface BackupPart extends OutFilePart {
  /** How many photos the file lacks, if any, since they could not be found whole. */
  missingPhotos?: number;
}

export interface BackupList {
  folder: string;
  /** Newest first. */
  backups: Backup[];
  /** Why the last daily backup failed, until one succeeds. */
  failure: Failure | null;
}

/** A copy that passed every check, and waits to be restored or discarded. */
export interface CheckedBackup {
  copy: string;
  contents: BackupContents;
}

export interface BackupsApi {
  /** Changes at each restore. A window sends it with its calls, so that its edits never reach restored data. */
  'shop.dataId': { input: null; output: string };
  /** Null when damage is in the way. */
  'shop.holdings': { input: null; output: Holdings | null };

  'backups.list': { input: null; output: BackupList };
  'backups.create': { input: null; output: Backup };
  /** One database that needs no other file: it holds its photos. */
  'backups.file': { input: { name: string; offset?: number }; output: BackupPart };
  /** For good: there is no undo. */
  'backups.delete': { input: { name: string }; output: null };
  /** Takes a file in parts of up to PART_BYTES, in order. The first has no `copy`, and its answer names one. */
  'backups.upload': { input: { copy?: string; offset: number; base64: string }; output: { copy: string } };
  /** Checks an upload, or a copy of a listed backup. A copy that fails is discarded. */
  'backups.check': { input: { name: string } | { copy: string }; output: CheckedBackup };
  'backups.discard': { input: { copy: string }; output: null };
  /** Stops planning, keeps the present data under the name `aside`, and pushes `data.restored`. */
  'backups.restore': { input: { copy: string }; output: { aside: string | null } };
}
