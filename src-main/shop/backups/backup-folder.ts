import { randomUUID } from 'node:crypto';
import { appendFile, stat } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import type { Backup, BackupKind } from '../../domain/records/backups.ts';
import { badInput } from '../../domain/faults/input-error.ts';
import { backupFile, listBackups, removeDatabase, scratchFile } from '../../store/backups/files.ts';
import { sweepPhotos } from '../../store/backups/shared-photos.ts';
import type { Tasks } from '../../store/backups/thread.ts';
import { backupsFolder, type Folders } from '../../store/folders.ts';
import type { CheckedBackup, Input } from '../api.ts';
import type { BackupPart } from '../api/backups.ts';
import { found, Refusal } from '../failure.ts';
import { Outgoing } from './outgoing.ts';

interface Copy {
  file: string;
  state: 'arriving' | 'checking' | 'checked';
}

/** The backups of one data folder. It needs no open database, so it also serves when the app cannot start. */
export class BackupFolder {
  readonly folder: string;
  private readonly folders: Folders;
  private readonly copies = new Map<string, Copy>();
  private readonly outgoing: Outgoing;
  private lastTask: Promise<unknown> = Promise.resolve();

  constructor(folders: Folders) {
    this.folders = folders;
    this.folder = backupsFolder(folders);
    this.outgoing = new Outgoing(folders, (backup, target) => this.run('writeWhole', folders, backup, target));
  }

  list(): Backup[] {
    return listBackups(this.folders);
  }

  /** Only a listed name leads to a file. */
  fileOf(name: string): string {
    const isListed = this.list().some((backup) => backup.name === name);
    return found('backup', isListed && backupFile(this.folders, name));
  }

  make(kind: BackupKind): Promise<Backup> {
    return this.run('backUp', this.folders, kind, new Date());
  }

  delete(name: string): void {
    removeDatabase(this.fileOf(name));
    sweepPhotos(this.folders);
  }

  async read({ name, offset = 0 }: Input<'backups.file'>): Promise<BackupPart> {
    return { fileName: name, ...(await this.outgoing.read(this.fileOf(name), offset)) };
  }

  async receive({ copy = this.newCopy(), offset, base64 }: Input<'backups.upload'>): Promise<{ copy: string }> {
    const { file } = this.copyIn('arriving', copy);
    try {
      const { size } = await stat(file).catch(() => ({ size: 0 }));
      if (offset !== size) throw badInput('offset', `must be ${size}, where the last part ended`);
      await appendFile(file, base64, 'base64');
      return { copy };
    } catch (error) {
      this.discard(copy);
      throw error;
    }
  }

  checkUpload(copy: string): Promise<CheckedBackup> {
    return this.check(copy, null);
  }

  checkFile(path: string): Promise<CheckedBackup> {
    return this.check(this.newCopy(), path);
  }

  requireChecked(copy: string): void {
    this.copyIn('checked', copy);
  }

  /** Answers the name under which the old data is kept. */
  async restore(copy: string): Promise<string | null> {
    const aside = await this.run('swapIn', this.folders, this.copyIn('checked', copy).file);
    this.discard(copy);
    return aside;
  }

  discard(copy: string): void {
    const file = this.copies.get(copy)?.file;
    this.copies.delete(copy);
    if (file) removeDatabase(file);
  }

  /** Resolves when the work asked for so far has ended. */
  async settled(): Promise<void> {
    await this.lastTask;
    // Lets whoever asked for that work hear of it first.
    await setImmediate();
  }

  async close(): Promise<void> {
    await this.settled();
    this.outgoing.close();
    for (const copy of this.copies.keys()) this.discard(copy);
  }

  private newCopy(): string {
    const copy = randomUUID();
    this.copies.set(copy, { file: scratchFile(this.folders), state: 'arriving' });
    return copy;
  }

  private copyIn(state: Copy['state'], id: string): Copy {
    const copy = found('backup', this.copies.get(id));
    if (copy.state === state) return copy;
    throw badInput('copy', state === 'checked' ? 'has not been checked' : 'is already complete');
  }

  private async check(id: string, source: string | null): Promise<CheckedBackup> {
    const copy = this.copyIn('arriving', id);
    copy.state = 'checking';
    try {
      const contents = await this.run('stage', this.folders, copy.file, source);
      copy.state = 'checked';
      return { copy: id, contents };
    } catch (error) {
      this.discard(id);
      throw error;
    }
  }

  /** One at a time, and off the thread that answers the screens. */
  private async run<Name extends keyof Tasks>(
    name: Name,
    ...input: Parameters<Tasks[Name]>
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const task = this.lastTask.then(async () => (await import('../../store/backups/thread.ts')).inThread(name, input));
    this.lastTask = task.catch(() => {});
    const outcome = await task;
    if ('value' in outcome) return outcome.value;
    const { trouble, ...fault } = outcome;
    if (trouble === 'storage') throw new Refusal('storage', fault);
    if (trouble === 'in-use') throw new Refusal('data-in-use', {});
    if (name === 'stage') throw new Refusal('bad-backup', { cause: trouble, detail: fault.detail });
    throw new Refusal('damaged-data', { folder: this.folder });
  }
}
