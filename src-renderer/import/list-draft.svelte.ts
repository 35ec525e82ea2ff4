import { readList } from '../../src-main/domain/import/read-list.ts';
import type { Choices, ListReading, RowPlace, SheetChoices } from '../../src-main/domain/import/reading.ts';
import { isSizeRole, type ListType, type Role } from '../../src-main/domain/import/roles.ts';
import type { Sheet } from '../../src-main/domain/import/table.ts';
import { distinct, groupBy } from '../../src-main/domain/lists.ts';
import type { StatedUnit } from '../../src-main/domain/measures/read-length.ts';
import type { Unit } from '../../src-main/domain/measures/units.ts';

const without = <Value>(
  record: Record<number, Value> | undefined,
  drop: (key: number, value: Value) => boolean,
): Record<number, Value> =>
  Object.fromEntries(Object.entries(record ?? {}).filter(([key, value]) => !drop(Number(key), value)));

/** A list's cells and the user's decisions about them. Each change reads the list again. */
export class ListDraft {
  readonly type: ListType;
  sheets: Sheet[];
  choices: Choices;
  readonly reading: ListReading;

  constructor(type: ListType, sheets: Sheet[], choices: Choices) {
    this.type = type;
    this.sheets = $state.raw(sheets);
    this.choices = $state.raw(choices);
    this.reading = $derived(readList(this.sheets, this.type, this.choices));
  }

  get usedSheets(): number[] {
    return this.reading.sheets.flatMap(({ used }, sheet) => (used ? sheet : []));
  }

  /** Those in which the lengths and widths are read. */
  get units(): StatedUnit[] {
    const columns = this.reading.sheets.flatMap(({ used, columns }) => (used ? columns : []));
    return distinct(columns.flatMap(({ role, unit }) => (isSizeRole(role) && unit ? unit.unit : [])));
  }

  choose(choices: Choices): void {
    this.choices = { ...this.choices, ...choices };
  }

  chooseFor(sheet: number, choices: SheetChoices): void {
    this.choose({ bySheet: { ...this.choices.bySheet, [sheet]: { ...this.of(sheet), ...choices } } });
  }

  useSheet(sheet: number, isUsed: boolean): void {
    const others = this.usedSheets.filter((own) => own !== sheet);
    this.choose({ sheets: isUsed ? [...others, sheet].sort((a, b) => a - b) : others });
  }

  /** For every length and width, whatever its header says. */
  setUnit(unit: Unit): void {
    for (const [sheet, { columns }] of this.reading.sheets.entries()) {
      const sizes = columns.flatMap(({ role }, column) => (isSizeRole(role) ? [[column, unit]] : []));
      this.chooseFor(sheet, { units: { ...this.of(sheet).units, ...Object.fromEntries(sizes) } });
    }
    this.choose({ unit, acceptSizes: false });
  }

  setColumnUnit(sheet: number, column: number, unit: StatedUnit): void {
    this.chooseFor(sheet, { units: { ...this.of(sheet).units, [column]: unit } });
    this.choose({ acceptSizes: false });
  }

  setRole(sheet: number, column: number, role: Role | null): void {
    const { roles, units } = this.of(sheet);
    this.chooseFor(sheet, {
      roles: { ...without(roles, (_, own) => own !== null && own === role), [column]: role },
      units: without(units, (own) => own === column),
    });
  }

  acceptColumns(sheet: number): void {
    this.chooseFor(sheet, { roles: { ...this.of(sheet).roles } });
  }

  setRows(places: readonly RowPlace[], choice: 'read' | 'skip'): void {
    for (const [sheet, own] of groupBy(places, (place) => place.sheet)) {
      this.chooseFor(sheet, {
        rows: { ...this.of(sheet).rows, ...Object.fromEntries(own.map(({ row }) => [row, choice])) },
      });
    }
  }

  /** Changes the cell here, never in the file. */
  correct({ sheet, row, column }: RowPlace & { column: number }, text: string): void {
    const { rows } = this.sheets[sheet];
    const length = Math.max(rows[row].length, column + 1);
    const cells = Array.from({ length }, (_, own) => (own === column ? text : (rows[row][own] ?? '')));
    this.sheets = this.sheets.with(sheet, { ...this.sheets[sheet], rows: rows.with(row, cells) });
  }

  private of(sheet: number): SheetChoices {
    return this.choices.bySheet?.[sheet] ?? {};
  }
}
