import type { Material, StockRow } from '../../src-main/domain/records/yard.ts';
import type { Result } from '../../src-main/shop/api.ts';
import type { Services } from '../app/services.ts';
import { DELETED, taking, type Clash, type Dispute, type Side } from '../backend/clashes.ts';
import { t } from '../text/index.ts';
import { placedFocus } from '../ui/focus.ts';
import type { FocusRequest } from '../ui/grid/columns.ts';
import type { RowOwner } from '../ui/grid/row-edits.ts';
import { Finder, type FinderName } from './finder.svelte.ts';
import { changeBetween, mergeTyping, stockClashes } from './material-edits.ts';

interface Versions {
  saved: Material;
  typed: Material;
  clashes: Clash[];
}

const saveKey = (id: number): string => `material ${id}`;

export class Materials {
  /** As typed. An edit replaces its material and row, which keeps thousands of rows cheap to compare. */
  list = $state.raw<Material[]>([]);
  focus = $state<FocusRequest>(null);
  /** Shown in place of the open material. */
  finder = $state<FinderName | null>(null);
  readonly finders = { search: new Finder('search'), fit: new Finder('fit') };
  private chosenId = $state<number>();
  /** Each material as the shop last had it. Only what differs from this is sent. */
  private saved: Partial<Record<number, Material>> = {};
  private clashes = $state.raw<Partial<Record<number, Clash[]>>>({});
  /** The rows that each material's last refusal named. */
  private readonly refused: Partial<Record<number, unknown[]>> = {};
  /** Reading and saving take turns, or a list read just before a save would put old text back. */
  private loading: Promise<boolean> | null = null;
  private sending: Promise<unknown> = Promise.resolve();
  private readonly services: Services;

  constructor(services: Services) {
    this.services = services;
    services.backend.subscribe(({ type }) => type === 'floor.changed' && void this.load());
  }

  get openId(): number | undefined {
    return this.chosenId;
  }

  set openId(id: number | undefined) {
    this.chosenId = id;
    this.finder = null;
  }

  get current(): Material | undefined {
    return this.find(this.chosenId) ?? this.list.at(0);
  }

  get disputes(): Dispute[] {
    return this.list.flatMap(({ id, name, kind, stock }) => {
      const clashes = this.clashes[id];
      if (!clashes?.length) return [];
      const settle: Dispute['settle'] = (chosen, side) => this.settle(id, chosen, side);
      const rowIds = stock.map((row) => row.id);
      return { key: saveKey(id), name: name || t.stock.unnamed, subject: kind, rowIds, clashes, settle };
    });
  }

  /** Opens a material, with the cursor on one of its rows. */
  show(id: number, rowId?: string, column = 'code'): void {
    this.openId = id;
    const index = this.find(id)?.stock.findIndex((row) => row.id === rowId) ?? -1;
    if (index < 0) return;
    placedFocus.expect();
    this.focus = { row: index + 1, column };
  }

  /** Reads the yard again, and keeps what has been typed but not yet saved. */
  load(): Promise<boolean> {
    return this.inTurn(async () => {
      const stored = await this.services.backend.ask('materials.list', null);
      if (!stored) return false;
      const versions = [...stored.map((material) => this.withTyping(material)), ...this.deletedWithTyping(stored)];
      this.list = versions.map(({ typed }) => typed);
      this.saved = Object.fromEntries(versions.map(({ saved }) => [saved.id, saved]));
      this.clashes = Object.fromEntries(versions.map(({ saved, clashes }) => [saved.id, clashes]));
      return true;
    });
  }

  async create(): Promise<void> {
    const material = await this.services.backend.ask('materials.create', { name: '', kind: 'slab', veined: false });
    if (!material || !(await this.load())) return;
    this.openId = material.id;
    placedFocus.expect();
    this.focus = 'heading';
  }

  change(id: number, fields: Partial<Material>): void {
    this.put(id, fields);
    this.services.saves.save(saveKey(id), (isClosing) => this.save(id, isClosing));
  }

  stockOf(id: number): RowOwner<StockRow> {
    return { get: () => this.find(id)?.stock ?? [], set: (stock) => this.change(id, { stock }) };
  }

  async remove({ id, name }: Material): Promise<void> {
    const { backend, saves, notices } = this.services;
    await saves.flush();
    if ((await backend.ask('materials.delete', { id })) === undefined) return;
    await this.forget(id);
    notices.offerUndo(t.app.deleted(name || t.stock.unnamed), async () => {
      if ((await backend.ask('materials.restore', { id })) === undefined) return;
      await this.load();
      this.openId = id;
    });
  }

  private find(id: number | undefined): Material | undefined {
    return this.list.find((material) => material.id === id);
  }

  private put(id: number, fields: Partial<Material>): void {
    this.list = this.list.map((material) => (material.id === id ? { ...material, ...fields } : material));
  }

  private inTurn(read: () => Promise<boolean>): Promise<boolean> {
    const turn = Promise.all([this.loading, this.sending])
      .then(read)
      .finally(() => this.loading === turn && (this.loading = null));
    return (this.loading = turn);
  }

  /** Where the two clash, both versions stay as they were, so that the shop refuses them until the user has chosen. */
  private withTyping(stored: Material): Versions {
    const [saved, typed] = [this.saved[stored.id], this.find(stored.id)];
    if (!saved || !typed) return { saved: stored, typed: stored, clashes: [] };
    const { material, overruled } = mergeTyping(saved, typed, stored);
    for (const code of overruled) this.services.notices.warn(t.stock.overruled(code));
    const clashes = stockClashes(saved, typed, stored, this.refused[stored.id] ?? []);
    return {
      saved: taking('stock', stored, clashes, 'base'),
      typed: taking('stock', material, clashes, 'mine'),
      clashes,
    };
  }

  private deletedWithTyping(stored: Material[]): Versions[] {
    return this.list.flatMap((typed) => {
      const saved = this.saved[typed.id];
      const isGone = saved && !stored.some(({ id }) => id === typed.id);
      return isGone && changeBetween(saved, typed) ? { saved, typed, clashes: [DELETED] } : [];
    });
  }

  private async forget(id: number): Promise<void> {
    this.services.saves.forget(saveKey(id));
    this.saved[id] = undefined;
    await this.load();
  }

  private async settle(id: number, clashes: Clash[], side: Side): Promise<void> {
    const { backend, saves } = this.services;
    // A refusal that is still on its way would undo the choice.
    await saves.flush();
    const [saved, typed] = [this.saved[id], this.find(id)];
    if (!saved || !typed) return;
    if (clashes[0] !== DELETED) {
      this.saved[id] = taking('stock', saved, clashes, 'theirs');
      if (side === 'theirs') this.put(id, taking('stock', typed, clashes, side));
    } else if (side === 'mine') await backend.ask('materials.restore', { id });
    else return this.forget(id);
    this.change(id, {});
  }

  private async save(id: number, isClosing: boolean): Promise<Result<null>> {
    const result = await this.send(id, isClosing);
    if (result.ok && this.clashes[id]?.length) await this.load();
    if (!result.ok && result.error.code === 'edit-clash') {
      this.refused[id] = result.error.params.clashes.map(({ rowId }) => rowId);
      // Further typing, or a plan that holds the row, may leave nothing to choose.
      return (await this.load()) && !this.clashes[id]?.length ? this.save(id, false) : result;
    }
    if (result.ok || result.error.code !== 'on-the-floor') return result;
    // A plan was released meanwhile. What it holds gives way, so that the rest of the typing can be saved.
    const kind = this.saved[id]?.kind;
    if (kind && kind !== this.find(id)?.kind) {
      this.put(id, { kind });
      this.services.notices.warn(t.failures[result.error.code](result.error.params));
    }
    await this.load();
    return this.send(id, false);
  }

  private async send(id: number, isClosing: boolean): Promise<Result<null>> {
    while (this.loading && !isClosing) await this.loading;
    const [saved, typed] = [this.saved[id], this.find(id)];
    const change = saved && typed && changeBetween(saved, typed);
    if (!change) return { ok: true, value: null };
    this.saved[id] = typed;
    const sent = this.services.backend.call('materials.change', change).then((result) => {
      if (!result.ok) this.saved[id] = saved;
      return result;
    });
    this.sending = Promise.all([this.sending, sent]).then(() => null);
    return sent;
  }
}
