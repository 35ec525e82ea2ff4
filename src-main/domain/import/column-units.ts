import type { Kind } from '../job.ts';
import { fromMm } from '../length.ts';
import { distinct, greatest } from '../lists.ts';
import { readUnit, type StatedUnit } from '../read-length.ts';
import { LENGTH_OF, UNITS, type DecimalMark } from '../units.ts';
import type { Table } from './columns.ts';
import type { Findings } from './findings.ts';
import { readHeader, simplified, unitIn } from './headers.ts';
import { markShownBy, readLengthCell, splitSize } from './numbers.ts';
import type { Choices, Column } from './reading.ts';
import { isSizeRole } from './roles.ts';
import { textOf, type TableCell } from './table.ts';

type ColumnUnit = NonNullable<Column['unit']>;

/** The decimal mark that the tables' numbers show, unless they show both or none. */
export function findDecimalMark(tables: Table[]): DecimalMark | null {
  const marks = new Set<DecimalMark | null>();
  for (const { rows, start, columns } of tables)
    for (const cells of rows.slice(start))
      for (const [column, cell] of cells.entries()) {
        const { role, header } = columns[column];
        // An item numbered "1.1" says nothing of the sizes.
        const isFigure = role
          ? isSizeRole(role) || /^(thickness|quantity|cost|price)$/.test(role)
          : /area|m2/.test(simplified(header));
        if (typeof cell === 'string' && isFigure && /[.,]/.test(cell))
          for (const part of splitSize(cell) ?? [cell]) marks.add(markShownBy(part));
      }
  marks.delete(null);
  return marks.size === 1 ? [...marks][0] : null;
}

const ABOUT_SIZES = /\b(medidas?|dimens\w+|sizes?|measure\w*|lengths?|units?|unidad\w*|valores)\b/;

/** "Medidas em cm" or "Cut list (mm)" above the header. A number before the unit makes it something's own size. */
function unitInTitle({ rows, headerRow }: Table): StatedUnit | null {
  const units = rows.slice(0, headerRow ?? 0).flatMap((cells) => {
    const line = cells.map(textOf).join(' ').slice(0, 500);
    const text = simplified(line).replace(/\d ?[a-z"]+/g, '');
    const after = text.slice(Math.max(0, text.search(ABOUT_SIZES)));
    const pattern = ABOUT_SIZES.test(text)
      ? /(?:\b(?:in|em|en) +|[:=([] *|s +)(?=([a-z]+)\b)/g
      : /(?:[([]|\b(?:in|em|en) )(?=([a-z]+)(?:[)\]]|\.?$))/g;
    const named = [...after.matchAll(pattern)].filter(
      (match) => match[1] !== 'in' || !/^in +[a-z]/.test(after.slice(match.index + match[0].length)),
    );
    const spanning = cells.map(textOf).filter((cell) => readHeader(cell, 'pieces')?.meaning === 'size');
    return [...named.map((match) => readUnit(match[1])), ...spanning.map(unitIn)].filter((unit) => unit !== null);
  });
  return distinct(units).length === 1 ? units[0] : null;
}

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

/** Inches need no majority, since nothing else has fractions and those who use them leave most marks out. */
function unitOfCells(sides: Side[]): StatedUnit | null {
  if (sides.some(({ cell, stated }) => !stated && /\d ?[/⁄] ?(2|4|8|16|32|64)$|[¼-¾⅛-⅞]/.test(textOf(cell))))
    return 'in';
  const units = distinct(sides.flatMap(({ stated }) => (stated === 'ft' ? 'in' : (stated ?? []))));
  return units.length === 1 && sides.filter(({ stated }) => stated).length * 2 >= sides.length ? units[0] : null;
}

/** Whether a list's sides are of usual sizes. Centimetres and inches taken for millimetres make all of them small. */
function areUsual(lengths: number[], kind: Kind): boolean {
  const sorted = lengths.toSorted((a, b) => a - b);
  const [low, middle] = [sorted[sorted.length >> 2], sorted[(sorted.length - 1) >> 1]];
  const longest = greatest(sorted, (length) => length);
  if (kind === 'roll') return longest >= fromMm(20) && middle <= fromMm(100_000);
  return middle >= fromMm(10) && middle <= fromMm(4000) && (longest > fromMm(330) || low >= fromMm(100));
}

function questionUnit(table: Table, bare: Side[], assumed: StatedUnit, kind: Kind, findings: Findings): boolean {
  const figures = bare.flatMap(({ cell }) => {
    const reading = readLengthCell(cell, 'mm');
    const length = 'length' in reading ? reading.length : 'readings' in reading ? reading.readings[1] : 0;
    return length > 0 ? length / LENGTH_OF.mm : [];
  });
  const fits = (unit: StatedUnit): boolean =>
    areUsual(
      figures.map((figure) => figure * LENGTH_OF[unit]),
      kind,
    );
  if (figures.length === 0) return false;
  if (fits(assumed)) {
    const isOnlyFit = !UNITS.some(
      (unit) =>
        unit !== assumed && fits(unit) && greatest(figures, (figure) => figure) * LENGTH_OF[unit] <= fromMm(4000),
    );
    if (!isOnlyFit) findings.warnings.push({ code: 'unit-assumed', sheet: table.index, unit: assumed });
    return false;
  }
  const [{ row, column }] = bare;
  const length = Math.round(figures[0] * LENGTH_OF[assumed]);
  findings.questions.push({
    code: 'unit',
    ...findings.place(table, row, column),
    assumed,
    length,
    likely: UNITS.filter(fits),
  });
  return true;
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
  const { columns, roles } = table;
  const read = [...roles].flatMap(([role, at]) =>
    isSizeRole(role) && (role !== 'width' || kind === 'slab') ? at : [],
  );
  const sides = sidesOf(table, rows, read);
  const from = (source: ColumnUnit['source'], unit?: StatedUnit | null): ColumnUnit | undefined =>
    unit ? { unit, source } : undefined;
  const own = (column: number): ColumnUnit | undefined =>
    from('chosen', table.choices.units?.[column]) ?? from('header', unitIn(columns[column].header));
  const general =
    from('title', unitInTitle(table)) ??
    from('chosen', choices.unit) ??
    from('neighbour', read.map(own).find(Boolean)?.unit) ??
    from('cells', unitOfCells(sides)) ??
    ({ unit: choices.usualUnit ?? 'mm', source: 'assumed' } as const);
  for (const column of read) columns[column].unit = own(column) ?? general;

  const thickness = roles.get('thickness');
  if (thickness !== undefined) {
    const cells = distinct(rows.map((row) => table.rows[row][thickness] ?? ''));
    const likely = thicknessUnit(cells, columns[read[0]].unit?.unit ?? 'mm');
    columns[thickness].unit = own(thickness) ?? { unit: likely, source: 'assumed' };
  }
  const bare = sides.filter(({ stated }) => !stated);
  const isDoubtful = general.source === 'assumed' && !choices.acceptSizes;
  return isDoubtful && questionUnit(table, bare, general.unit, kind, findings);
}
