import { open } from 'node:fs/promises';
import { PART_BYTES } from '../../domain/records/backups.ts';
import { removeDatabase, scratchFile } from '../../store/backups/files.ts';
import { absentFrom } from '../../store/backups/shared-photos.ts';
import type { Folders } from '../../store/folders.ts';
import type { BackupPart } from '../api/backups.ts';

/** Nobody says that a save was cancelled. One that goes on after this gets the same bytes made again. */
export const IDLE_MS = 300_000;

type Part = Omit<BackupPart, 'fileName'>;
/** Answers how many photos the file lacks. */
type WriteWhole = (backup: string, target: string) => Promise<number>;

interface WholeCopy {
  file: string;
  written: Promise<number>;
  readers: number;
  idleTimer?: NodeJS.Timeout;
}

async function readPart(file: string, offset: number): Promise<Part> {
  const handle = await open(file);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(PART_BYTES), 0, PART_BYTES, offset);
    const [base64, next] = [buffer.toString('base64', 0, bytesRead), offset + bytesRead];
    return next < (await handle.stat()).size ? { base64, next } : { base64 };
  } finally {
    await handle.close();
  }
}

/** Hands backups out in parts. One that shares its photos is first made whole, in a file that lasts while it is read. */
export class Outgoing {
  private readonly folders: Folders;
  private readonly writeWhole: WriteWhole;
  private readonly copies = new Map<string, WholeCopy>();

  constructor(folders: Folders, writeWhole: WriteWhole) {
    this.folders = folders;
    this.writeWhole = writeWhole;
  }

  async read(backup: string, offset: number): Promise<Part> {
    if (!this.copies.has(backup) && absentFrom(backup).length === 0) return readPart(backup, offset);
    const copy = this.copies.get(backup) ?? this.begin(backup);
    clearTimeout(copy.idleTimer);
    copy.readers++;
    let part: Part | undefined;
    try {
      const missingPhotos = await copy.written;
      part = await readPart(copy.file, offset);
      return missingPhotos > 0 ? { ...part, missingPhotos } : part;
    } finally {
      if (--copy.readers === 0) {
        if (part?.next === undefined) this.discard(backup);
        else copy.idleTimer = setTimeout(() => this.discard(backup), IDLE_MS).unref();
      }
    }
  }

  close(): void {
    for (const backup of this.copies.keys()) this.discard(backup);
  }

  private begin(backup: string): WholeCopy {
    const file = scratchFile(this.folders);
    const copy = { file, written: this.writeWhole(backup, file), readers: 0 };
    this.copies.set(backup, copy);
    return copy;
  }

  private discard(backup: string): void {
    const copy = this.copies.get(backup);
    if (!copy) return;
    this.copies.delete(backup);
    clearTimeout(copy.idleTimer);
    try {
      removeDatabase(copy.file);
    } catch {
      // Another program holds it. A later backup sweeps it away.
    }
  }
}
