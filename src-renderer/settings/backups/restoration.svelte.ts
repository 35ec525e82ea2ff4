import { PART_BYTES, type Holdings } from '../../../src-main/domain/records/backups.ts';
import type { CheckedBackup, Result } from '../../../src-main/shop/api.ts';
import type { Services } from '../../app/services.ts';
import { describeFailure } from '../../text/describe-failure.ts';
import { t } from '../../text/index.ts';

type Step =
  | { at: 'reading'; share: number }
  | { at: 'checking' }
  | ({ at: 'ready' | 'restoring'; present: Holdings | null } & CheckedBackup)
  | { at: 'failed'; why: string };

/** Null when the file cannot be read. */
function base64Of(part: Blob): Promise<string | null> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(reader.error ? null : String(reader.result).replace(/^data:[^,]*,?/, ''));
    reader.readAsDataURL(part);
  });
}

/** One attempt to restore a listed backup or a file of the user's, from the check to the reload. */
export class Restoration {
  step = $state.raw<Step>({ at: 'checking' });
  readonly name: string;
  private readonly services: Services;
  private copy: string | undefined;
  private isAbandoned = false;

  constructor(services: Services, source: string | File) {
    this.services = services;
    this.name = typeof source === 'string' ? source : source.name;
    void this.prepare(source).then(() => this.isAbandoned && this.discard());
  }

  async confirm(): Promise<void> {
    if (this.step.at !== 'ready') return;
    const { backend, saves } = this.services;
    const { copy } = this.step;
    this.step = { ...this.step, at: 'restoring' };
    // The last edits belong in what is set aside.
    await saves.flush();
    if (this.valueOf(await backend.call('backups.restore', { copy }))) backend.startAfresh();
  }

  abandon(): void {
    this.isAbandoned = true;
    if (this.step.at === 'ready' || this.step.at === 'failed') this.discard();
  }

  private discard(): void {
    if (this.copy) void this.services.backend.call('backups.discard', { copy: this.copy });
  }

  private async prepare(source: string | File): Promise<void> {
    const { backend } = this.services;
    const input = typeof source === 'string' ? { name: source } : await this.upload(source);
    if (!input) return;
    this.step = { at: 'checking' };
    const checked = this.valueOf(await backend.call('backups.check', input));
    if (!checked) return;
    this.copy = checked.copy;
    const present = await backend.call('shop.holdings', null);
    this.step = { at: 'ready', ...checked, present: present.ok ? present.value : null };
  }

  private async upload(file: File): Promise<{ copy: string } | undefined> {
    for (let offset = 0; !this.isAbandoned; offset += PART_BYTES) {
      this.step = { at: 'reading', share: offset && offset / file.size };
      const base64 = await base64Of(file.slice(offset, offset + PART_BYTES));
      if (base64 === null) return this.fail(t.backups.unreadableFile);
      const part = { copy: this.copy, offset, base64 };
      const taken = this.valueOf(await this.services.backend.call('backups.upload', part));
      if (!taken || offset + PART_BYTES >= file.size) return taken;
      this.copy = taken.copy;
    }
    return undefined;
  }

  private valueOf<T>(result: Result<T>): T | undefined {
    return result.ok ? result.value : this.fail(describeFailure(result.error));
  }

  private fail(why: string): undefined {
    this.step = { at: 'failed', why };
  }
}
