/** What stopped a file from being read or written, as far as a person can act on it. */
export type StorageCause = 'full' | 'denied' | 'busy' | 'missing' | 'not-a-folder' | 'device';

export interface StorageFault {
  /** The system's own words, in English. */
  detail: string;
  /** Left out when it is none that we know. */
  cause?: StorageCause;
}

const CODES: [StorageCause, RegExp][] = [
  ['full', /^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL|SQLITE_IOERR_SHMSIZE)/],
  ['denied', /^(EACCES|EPERM|EROFS|SQLITE_READONLY|SQLITE_PERM)/],
  ['busy', /^(EBUSY|SQLITE_BUSY)/],
  ['missing', /^ENOENT/],
  ['not-a-folder', /^(EEXIST|ENOTDIR)/],
  ['device', /^(EIO|SQLITE_IOERR)/],
];

/** Reads an error of the file system or of SQLite. */
export function storageFaultOf(error: unknown): StorageFault {
  if (!(error instanceof Error)) return { detail: String(error) };
  const { code, syscall } = error as { code?: unknown; syscall?: unknown };
  // This is how Windows refuses to replace a file that another program has open.
  const isHeld = code === 'EPERM' && syscall === 'rename';
  const cause = isHeld ? 'busy' : CODES.find(([, codes]) => codes.test(String(code)))?.[0];
  return { detail: error.message, ...(cause && { cause }) };
}
