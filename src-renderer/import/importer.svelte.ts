import { tick } from 'svelte';
import type { ListType } from '../../src-main/domain/import/roles.ts';
import { MAX_FILE_BYTES } from '../../src-main/domain/import/table.ts';
import type { ImportReceipt } from '../../src-main/shop/api.ts';
import type { Workspace } from '../app/workspace.svelte.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { t } from '../text/index.ts';
import { describeFileProblem } from './describe.ts';
import type { DoubtfulPaste } from './paste-rows.ts';
import { Preview, type Source } from './preview.svelte.ts';

/** Null when the file cannot be opened, as a folder cannot. */
function base64Of(file: File): Promise<string | null> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split('base64,')[1] ?? '');
    reader.onerror = () => resolve(null);
    reader.readAsDataURL(file);
  });
}

/** Takes a screen's lists from a file or a paste, through the preview, into the shop. */
export class Importer {
  readonly type: ListType;
  /** The file that is being read. */
  opening = $state.raw<File | null>(null);
  preview = $state.raw<Preview | null>(null);
  isSaving = $state(false);
  /** Why the shop refused the import. A notice would be hidden behind the dialog. */
  failure = $state<string>();
  private readonly workspace: Workspace;

  constructor(type: ListType, workspace: Workspace) {
    this.type = type;
    this.workspace = workspace;
  }

  async openFile(file: File): Promise<void> {
    const { backend, notices } = this.workspace;
    const refuse = (why: string): void => notices.warn(t.importing.notRead(file.name, why));
    if (file.size > MAX_FILE_BYTES) {
      return refuse(describeFileProblem({ code: 'too-big', megabytes: MAX_FILE_BYTES / 2 ** 20 }));
    }
    this.opening = file;
    const base64 = await base64Of(file);
    const result = base64 === null ? null : await backend.call('import.read', { fileName: file.name, base64 });
    if (this.opening !== file) return;
    this.opening = null;
    if (!result) return refuse(t.importing.cannotOpen);
    if (!result.ok) return refuse(describeFailure(result.error));
    if ('problem' in result.value) return refuse(describeFileProblem(result.value.problem));
    this.show({ type: this.type, sheets: result.value.sheets, fileName: file.name });
  }

  openPaste(paste: DoubtfulPaste): void {
    this.show({ type: this.type, sheets: [{ name: '', rows: paste.block }], fileName: '', paste });
  }

  close(): void {
    [this.opening, this.preview, this.failure] = [null, null, undefined];
  }

  async apply(): Promise<void> {
    const { preview } = this;
    if (!preview || preview.obstacle || this.isSaving) return;
    [this.isSaving, this.failure] = [true, undefined];
    const outcome = await this.store(preview).finally(() => (this.isSaving = false));
    if (typeof outcome !== 'string') await this.toFirstRow(outcome);
    else if (this.preview) this.failure = outcome;
    else this.workspace.notices.warn(outcome);
  }

  private show(source: Source): void {
    const { materials, orders, settings } = this.workspace;
    const open =
      this.type === 'pieces'
        ? { openOrder: orders.current }
        : { openMaterial: materials.finder ? undefined : materials.current };
    this.preview = new Preview(source, { settings: settings.values, materials: materials.list, ...open });
  }

  /** Answers what was imported, or why nothing was. */
  private async store(preview: Preview): Promise<ImportReceipt | string> {
    const { backend, saves, notices, orders, materials } = this.workspace;
    if (!(await saves.flush())) return t.importing.unsaved;
    const result = await backend.call('import.apply', preview.batch());
    if (!result.ok) return describeFailure(result.error);
    const { newOrders, newMaterials, lines, stock } = result.value;
    if (newMaterials.length + stock.length > 0) await materials.stored.settled();
    if (stock.length === 0) await orders.openMade(lines.at(0)?.id ?? newOrders[0]);
    const said = t.importing.done(preview.list.reading.rows.length, newOrders.length, newMaterials.length);
    notices.offerUndo(said, () => this.undo(result.value));
    return result.value;
  }

  private async toFirstRow({ lines, stock }: ImportReceipt): Promise<void> {
    const { orders, materials } = this.workspace;
    this.close();
    // The dialog first hands the focus back to where it was.
    await tick();
    if (stock.length > 0) return materials.show(stock[0].id, stock[0].rowIds[0]);
    const index = orders.current?.lines.findIndex(({ id }) => id === lines.at(0)?.rowIds[0]) ?? 0;
    orders.focus = { row: Math.max(0, index) + 1, column: 'label' };
  }

  private async undo(receipt: ImportReceipt): Promise<void> {
    const { backend, saves, notices, orders, materials } = this.workspace;
    if (!(await saves.flush())) return notices.warn(t.importing.unsaved);
    if ((await backend.ask('import.undo', receipt)) === undefined) return;
    // Or their going would be put down to another window.
    if (receipt.newMaterials.some((id) => id === materials.openId)) materials.openId = undefined;
    for (const id of receipt.newOrders) orders.records.forget(id);
    await Promise.all([orders.settled(), materials.stored.settled()]);
    notices.inform(t.importing.undone);
  }
}
