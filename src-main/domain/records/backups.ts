/** `unreadable` is a byte-for-byte copy of a database that could not be opened, kept when a backup took its place. */
export const BACKUP_KINDS = ['daily', 'manual', 'before-update', 'before-restore', 'unreadable'] as const;
export type BackupKind = (typeof BACKUP_KINDS)[number];

export interface Backup {
  /** The file's name in the backups folder. */
  name: string;
  kind: BackupKind;
  /** ISO 8601. */
  madeAt: string;
  /** Without the photos that it shares with other backups. */
  bytes: number;
}

/** Deleted records are not counted. `slabs` are the slabs and remnants in the yard. */
export interface Holdings {
  orders: number;
  slabs: number;
  plans: number;
}

export interface BackupContents extends Holdings {
  /** Null for a database that was copied by hand. */
  madeAt: string | null;
  /** How many of its photos could not be found whole, if any. Their slabs come back without one. */
  missingPhotos?: number;
}

/** Why a file cannot serve as the shop's database. */
export type Unfitness = 'foreign' | 'newer' | 'damaged' | 'unmigratable';

/** How many days, weeks and months keep a daily backup, and how many updates keep theirs. */
export const KEPT = { days: 7, weeks: 5, months: 12, updates: 5 } as const;

/** A backup travels in parts of this size, since it can be larger than a request or a string may be. */
export const PART_BYTES = 3 * 2 ** 20;
