import type { Material, StockRow } from '../../src-main/domain/records/yard.ts';
import type { Failure, MaterialChange } from '../../src-main/shop/api.ts';
import type { Services } from '../app/services.ts';
import { taking } from '../backend/clashes.ts';
import { Live } from '../backend/live.svelte.ts';
import { TypedRecords, type Merged } from '../backend/typed-records.svelte.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { t } from '../text/index.ts';
import { placedFocus } from '../ui/focus.ts';
import type { FocusRequest } from '../ui/grid/columns.ts';
import type { RowOwner } from '../ui/grid/row-edits.ts';
import { Finder, type FinderName } from './finder.svelte.ts';
import { changeBetween, mergeTyping, stockClashes } from './material-edits.ts';

const nameOf = ({ name }: Material): string => name || t.stock.unnamed;

export class Materials {
  /** As typed, oldest first. */
  readonly list: Material[] = $derived.by(() => Object.values(this.records.typed).filter((own) => own !== undefined));
  focus = $state<FocusRequest>(null);
  /** Shown in place of the open material. */
  finder = $state<FinderName | null>(null);
  readonly finders = { search: new Finder('search'), fit: new Finder('fit') };
  readonly records: TypedRecords<'stock', Material, MaterialChange>;
  readonly stored: Live<Material[]>;
  private chosenId = $state<number>();
  /** The rows that a material's refusal named, while it is read again. */
  private readonly refusedRows: Partial<Record<number, unknown[]>> = {};
  private readonly services: Services;

  constructor(services: Services) {
    const { backend, saves, notices } = services;
    this.services = services;
    this.records = new TypedRecords(saves, {
      rows: 'stock',
      describe: (material) => ({ name: nameOf(material), subject: material.kind }),
      changeOf: changeBetween,
      merge: (saved, typed, stored) => this.merge(saved, typed, stored),
      send: (change) => this.stored.write(backend.call('materials.change', change)),
      reread: (id, refusal) => this.reread(id, refusal),
      restore: (id) => backend.ask('materials.restore', { id }),
      gone: (material) => material.id === this.chosenId && notices.inform(t.saving.deletedElsewhere(nameOf(material))),
    });
    this.stored = new Live(backend, {
      topics: ['stock'],
      read: (shop) => shop.get('materials.list', null),
      take: (stored) => {
        const gone = this.list.filter(({ id }) => !stored.some((material) => material.id === id));
        for (const material of stored) this.records.take(material.id, material);
        for (const { id } of gone) this.records.take(id, null);
      },
    });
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

  /** Opens a material, with the cursor on one of its rows. */
  show(id: number, rowId?: string, column = 'code'): void {
    this.openId = id;
    const index = this.find(id)?.stock.findIndex((row) => row.id === rowId) ?? -1;
    if (index < 0) return;
    placedFocus.expect();
    this.focus = { row: index + 1, column };
  }

  async create(): Promise<void> {
    const material = await this.services.backend.ask('materials.create', { name: '', kind: 'slab', veined: false });
    if (!material || !(await this.stored.settled())) return;
    this.openId = material.id;
    placedFocus.expect();
    this.focus = 'heading';
  }

  change(id: number, fields: Partial<Material>): void {
    this.records.change(id, fields);
  }

  stockOf(id: number): RowOwner<StockRow> {
    return { get: () => this.find(id)?.stock ?? [], set: (stock) => this.change(id, { stock }) };
  }

  async remove(material: Material): Promise<void> {
    const { backend, saves, notices } = this.services;
    const { id } = material;
    await saves.flush();
    const result = await this.stored.write(backend.call('materials.delete', { id }));
    if (!result.ok) return backend.report(result.error);
    this.records.forget(id);
    notices.offerUndo(t.app.deleted(nameOf(material)), async () => {
      if ((await backend.ask('materials.restore', { id })) === undefined) return;
      await this.stored.settled();
      this.openId = id;
    });
  }

  private find(id: number | undefined): Material | undefined {
    return id === undefined ? undefined : this.records.typed[id];
  }

  private merge(saved: Material, typed: Material, stored: Material): Merged<Material> {
    const { material, overruled } = mergeTyping(saved, typed, stored);
    for (const code of overruled) this.services.notices.warn(t.stock.overruled(code));
    const clashes = stockClashes(saved, typed, stored, this.refusedRows[stored.id]);
    return {
      saved: taking('stock', stored, clashes, 'base'),
      typed: taking('stock', material, clashes, 'mine'),
      clashes,
    };
  }

  private async reread(id: number, refusal?: Failure): Promise<boolean> {
    const kind = this.records.savedOf(id)?.kind;
    if (refusal?.code === 'on-the-floor' && kind && kind !== this.find(id)?.kind) {
      // A plan was released meanwhile. What it holds gives way, so that the rest of the typing can be saved.
      this.change(id, { kind });
      this.services.notices.warn(describeFailure(refusal));
    }
    this.refusedRows[id] = refusal?.code === 'edit-clash' ? refusal.params.clashes.map(({ rowId }) => rowId) : [];
    const isRead = await this.stored.refresh();
    this.refusedRows[id] = undefined;
    return isRead;
  }
}
