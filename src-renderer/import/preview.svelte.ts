import { MAX_TEXT } from '../../src-main/domain/records/cell.ts';
import { MAX_GRID_ROWS, MAX_IMPORT_GROUPS } from '../../src-main/domain/records/grid.ts';
import { listedOrders } from '../../src-main/domain/import/listed-orders.ts';
import { isSettled } from '../../src-main/domain/import/reading.ts';
import type { ListType } from '../../src-main/domain/import/roles.ts';
import type { Sheet } from '../../src-main/domain/import/table.ts';
import { sum } from '../../src-main/domain/lists.ts';
import { isBlankLine, type Order } from '../../src-main/domain/records/order.ts';
import type { Settings } from '../../src-main/domain/records/settings.ts';
import type { Material } from '../../src-main/domain/records/yard.ts';
import type { ImportBatch } from '../../src-main/shop/api.ts';
import { t } from '../text/index.ts';
import { batchMaterials, batchOrders, batchStock, type Destination } from './batch.ts';
import { misfitPieces, takenCodes, type Caution } from './cautions.ts';
import { ListDraft } from './list-draft.svelte.ts';
import { materialGroups, suggest, type MaterialChoice, type MaterialGroup } from './material-choices.ts';
import type { DoubtfulPaste } from './paste-rows.ts';

export interface Source {
  type: ListType;
  sheets: Sheet[];
  /** Empty for pasted cells. */
  fileName: string;
  paste?: DoubtfulPaste;
}

/** The shop as it stood when the preview opened. */
export interface ShopView {
  settings: Settings;
  materials: Material[];
  openOrder?: Order;
  openMaterial?: Material;
}

/** A list on its way in: how it is read, where it goes, and what still stands in the way. */
export class Preview {
  readonly source: Source;
  readonly shop: ShopView;
  readonly list: ListDraft;
  private chosenDestination = $state<Destination>();
  private choices = $state.raw<Partial<Record<string, MaterialChoice>>>({});

  readonly pieces = $derived.by(() => this.list.reading.rows.filter((row) => 'label' in row));
  readonly stock = $derived.by(() => this.list.reading.rows.filter((row) => 'code' in row));
  readonly orders = $derived(listedOrders(this.pieces));
  readonly groups = $derived.by(() => materialGroups(this.list.reading.rows));
  /** The shop's materials that the list can be of. */
  readonly materials = $derived.by(() => this.shop.materials.filter(({ kind }) => kind === this.list.reading.kind));

  readonly chosen = $derived.by(() => {
    const { openOrder, openMaterial } = this.shop;
    const lastLine = typeof this.destination === 'number' ? openOrder?.lines.at(-1) : undefined;
    const usual = openMaterial?.id ?? lastLine?.materialId ?? undefined;
    if (this.groups.length > MAX_IMPORT_GROUPS) return [];
    return this.groups.map((group) => ({
      group,
      choice: this.choices[this.keyOf(group)] ?? suggest(group, this.groups, this.materials, usual),
    }));
  });

  private readonly batchMaterials = $derived.by(() =>
    batchMaterials(this.chosen, this.list.reading.kind, this.materials),
  );

  readonly cautions = $derived.by((): Caution[] => {
    const { materials, settings } = this.shop;
    if (this.source.type === 'stock') return takenCodes(this.stock, materials);
    return this.chosen.length === 0 ? [] : misfitPieces(this.pieces, this.batchMaterials, materials, settings);
  });

  constructor(source: Source, shop: ShopView) {
    this.source = source;
    this.shop = shop;
    const kind = source.paste && shop.openMaterial?.kind;
    this.list = new ListDraft(source.type, source.sheets, { usualUnit: shop.settings.unit, kind });
  }

  get canSplit(): boolean {
    return this.orders.some(({ number, customer }) => number || customer) && this.orders.length <= MAX_IMPORT_GROUPS;
  }

  get destination(): Destination {
    const [{ openOrder }, wanted] = [this.shop, this.chosenDestination];
    if (wanted && (wanted !== 'each' || this.canSplit)) return wanted;
    if (this.canSplit && (!this.source.paste || this.orders.length > 1)) return 'each';
    return openOrder && (this.source.paste || openOrder.lines.every(isBlankLine)) ? openOrder.id : 'new';
  }

  set destination(destination: Destination) {
    this.chosenDestination = destination;
  }

  chooseMaterial(group: MaterialGroup, choice: MaterialChoice): void {
    this.choices = { ...this.choices, [this.keyOf(group)]: choice };
  }

  problemWith(choice: MaterialChoice): string | undefined {
    const words = t.importing.materials;
    if (typeof choice !== 'string') return choice === null ? words.unchosen : undefined;
    const key = choice.trim().toLowerCase();
    if (key === '' || choice.length > MAX_TEXT) return words.unnamed;
    return this.materials.some(({ name }) => name.trim().toLowerCase() === key) ? words.taken : undefined;
  }

  /** The first thing that keeps the list from being imported. */
  get obstacle(): string | undefined {
    const [{ reading }, words] = [this.list, t.importing.obstacles];
    if (reading.questions.length > 0) return words.questions(reading.questions.length);
    if (!isSettled(reading))
      return reading.problems.length > 0 ? words.problems : words.badCells(reading.badCells.length);
    if (this.groups.length > MAX_IMPORT_GROUPS) return words.tooManyMaterials(MAX_IMPORT_GROUPS);
    if (this.chosen.some(({ choice }) => this.problemWith(choice))) return words.materials;
    return this.overflows() ? t.importing.tooManyRows(MAX_GRID_ROWS) : undefined;
  }

  batch(): ImportBatch {
    const batch = this.batchMaterials;
    const name = this.source.fileName.replace(/\.\w+$/, '').slice(0, MAX_TEXT);
    const isOpenEmpty = this.shop.openOrder?.lines.every(isBlankLine) ?? false;
    return {
      materials: batch.materials,
      orders: this.source.type === 'pieces' ? batchOrders(this.pieces, batch, this.destination, name, isOpenEmpty) : [],
      stock: batchStock(this.stock, batch),
    };
  }

  private keyOf({ key }: MaterialGroup): string {
    return `${this.list.reading.kind} ${key}`;
  }

  private overflows(): boolean {
    if (this.source.type === 'pieces') {
      const held = typeof this.destination === 'number' ? (this.shop.openOrder?.lines.length ?? 0) : 0;
      return held + this.pieces.length > MAX_GRID_ROWS;
    }
    const added = (id: number): number => sum(this.chosen, ({ group, choice }) => (choice === id ? group.rows : 0));
    return this.materials.some(({ id, stock }) => stock.length + added(id) > MAX_GRID_ROWS);
  }
}
