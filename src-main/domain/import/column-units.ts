import type { Kind } from '../job/job.ts';
import { fromMm, toMm } from '../measures/length.ts';
import { distinct } from '../lists.ts';
import { readUnit, type StatedUnit } from '../measures/read-length.ts';
import { LENGTH_OF, LOOKS_GROUPED, UNITS } from '../measures/units.ts';
import type { Table } from './columns.ts';
import type { Findings } from './findings.ts';
import { unitIn } from './headers.ts';
import { readLengthCell, splitSize } from './numbers.ts';
import type { Choices, Column, UnitSource } from './reading.ts';
import { isSizeRole } from './roles.ts';
import { textOf, type TableCell } from './table.ts';
import { unitInTitle } from './title-unit.ts';

type ColumnUnit = NonNullable<Column['unit']>;

const LONGEST_SLAB_MM = 4000;

interface Side {
  row: number;
  column: number;
  cell: TableCell;
  stated: StatedUnit | null;
}

function sidesOf(table: Table, rows: number[], columns: number[]): Side[] {
  const unitColumn = table.roles.get('unit') ?? -1;
  return rows.flatMap((row) =>
    columns.flatMap((column) => {
      const whole = table.rows[row][column] ?? '';
      const parts = splitSize(whole) ?? [whole];
      const readings = parts.map((cell) => readLengthCell(cell, 'in', '.'));
      const units = readings.map((reading) => ('unit' in reading ? reading.unit : null));
      const shared = units.at(-1) ?? readUnit(textOf(table.rows[row][unitColumn]));
      return parts.slice(0, 2).flatMap((cell, part) => {
        const reading = readings[part];
        const isLength = !('cause' in reading) || reading.cause !== 'unreadable';
        return isLength ? { row, column, cell, stated: units[part] ?? shared } : [];
      });
    }),
  );
}

/** Fractions mean inches. Otherwise it is the one unit that at least half the cells state. */
function unitOfCells(sides: Side[]): StatedUnit | null {
  if (sides.some(({ cell, stated }) => !stated && /\d ?[/⁄] ?(2|4|8|16|32|64)$|[¼-¾⅛-⅞]/.test(textOf(cell))))
    return 'in';
  const units = distinct(sides.flatMap(({ stated }) => (stated === 'ft' ? 'in' : (stated ?? []))));
  return units.length === 1 && sides.filter(({ stated }) => stated).length * 2 >= sides.length ? units[0] : null;
}

/** A side's number, whatever its unit. Of "1.200" it is the greater reading. */
function figureOf({ cell }: Side): number {
  const unit = /[/⁄¼-¾⅛-⅞]/.test(textOf(cell)) ? 'in' : 'mm';
  const reading = readLengthCell(cell, unit);
  return ('length' in reading ? reading.length : 'readings' in reading ? reading.readings[1] : 0) / LENGTH_OF[unit];
}

/** Whether sorted numbers are usual sides in a unit. Centimetres or inches taken for millimetres are all small. */
function areUsual(figures: number[], unit: StatedUnit, kind: Kind): boolean {
  const last = figures.length - 1;
  const [low, middle, longest] = [figures.length >> 2, last >> 1, last].map((at) =>
    toMm(figures[at] * LENGTH_OF[unit]),
  );
  if (kind === 'roll') return longest >= 20 && middle <= 100_000;
  return middle >= 10 && middle <= LONGEST_SLAB_MM && (longest > 330 || low >= 100);
}

/** A thickness is often in another unit than the sides, and only one makes it a slab's. */
function thicknessUnit(cells: TableCell[], sides: StatedUnit): StatedUnit {
  const fits = (unit: StatedUnit): boolean =>
    cells.every((cell) => {
      const reading = readLengthCell(cell, unit);
      return !('length' in reading) || reading.unit || (reading.length > fromMm(5) && reading.length < fromMm(100));
    });
  return [sides, 'mm' as const, 'cm' as const].find(fits) ?? (sides === 'in' ? 'in' : 'mm');
}

/** Sets the unit of each size column, and says whether it had to be put as a question. */
export function settleUnits(table: Table, rows: number[], kind: Kind, choices: Choices, findings: Findings): boolean {
  const { columns, roles, index: sheet } = table;
  const read = [...roles].flatMap(([role, at]) =>
    isSizeRole(role) && (role !== 'width' || kind === 'slab') ? at : [],
  );
  const from = (source: UnitSource, unit?: StatedUnit | null): ColumnUnit | undefined =>
    unit ? { unit, source } : undefined;
  const own = (column: number): ColumnUnit | undefined =>
    from('chosen', table.choices.units?.[column]) ?? from('header', unitIn(columns[column].header));
  const stated =
    from('title', unitInTitle(table.rows.slice(0, table.headerRow ?? 0))) ??
    from('chosen', choices.unit) ??
    from('neighbour', read.map(own).find(Boolean)?.unit);

  const sides = stated ? [] : sidesOf(table, rows, read);
  const bare = sides.filter((side) => !side.stated && figureOf(side) > 0);
  const figures = bare.map(figureOf).sort((a, b) => a - b);
  const longestIn = (unit: StatedUnit): number => toMm((figures.at(-1) ?? 0) * LENGTH_OF[unit]);
  const fits = (unit: StatedUnit): boolean => bare.length === 0 || areUsual(figures, unit, kind);
  // Beside "60 cm", a bare 900 is not nine metres.
  const fitsSlab = (unit: StatedUnit): boolean => fits(unit) && longestIn(unit) <= LONGEST_SLAB_MM;
  const ofCells = unitOfCells(sides);
  const isLikeCells = ofCells && (kind === 'roll' ? fits(ofCells) : longestIn(ofCells) <= LONGEST_SLAB_MM);
  const general = stated ??
    from('cells', isLikeCells ? ofCells : null) ?? { unit: choices.usualUnit ?? 'mm', source: 'assumed' };
  for (const column of read) columns[column].unit = own(column) ?? general;

  const thickness = roles.get('thickness');
  if (thickness !== undefined) {
    const cells = distinct(rows.map((row) => table.rows[row][thickness] ?? ''));
    const ofSides = columns[read[0]].unit?.unit ?? 'mm';
    const likely = table.hasThirdSide ? ofSides : thicknessUnit(cells, ofSides);
    columns[thickness].unit = own(thickness) ?? { unit: likely, source: 'assumed' };
  }

  if (bare.length === 0) return false;
  const { unit } = general;
  if (general.source === 'cells' || fits(unit) || choices.acceptSizes) {
    if (UNITS.some((other) => other !== unit && fitsSlab(other)))
      findings.warnings.push({ code: 'unit-assumed', sheet, unit });
    return false;
  }
  const example = bare.find(({ cell }) => !LOOKS_GROUPED.test(textOf(cell))) ?? bare[0];
  const place = findings.place(table, example.row, example.column);
  const length = Math.round(figureOf(example) * LENGTH_OF[unit]);
  findings.questions.push({ code: 'unit', ...place, assumed: unit, length, likely: UNITS.filter(fits) });
  return true;
}
