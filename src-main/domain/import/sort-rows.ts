import type { DecimalMark } from '../measures/units.ts';
import { faultOf } from './cell-faults.ts';
import type { Table } from './columns.ts';
import { headerScore, holdsSize } from './find-header.ts';
import type { Findings } from './findings.ts';
import { simplified } from './headers.ts';
import { roughNumber } from './numbers.ts';
import type { CellPlace, SkippedRow } from './reading.ts';
import { isSizeRole, type ListType } from './roles.ts';
import { textOf, type TableCell } from './table.ts';
import { readEnabled } from './words.ts';

const TOTAL = '(grand |gran )?(sub[ -]?)?(totals?|totais|totales|sum|soma|somatorio|suma)';
const OF = 'geral|general|de|do|da|of|em|m2|m|ml|area|qty|quantity|pieces|parts|pcs|pecas|piezas|itens|pedido|order';
const ONLY_TOTAL = new RegExp(`^((area|valor|quantidade|qtde?) )?${TOTAL}([ :.()=]+(${OF}))*[ :.()=]*$`);
const STARTS_WITH_TOTAL = new RegExp(`^${TOTAL}\\b`);
/** A rule, or a line to sign on, holds nothing. */
const EMPTY = /^([-_=]{3,})?$/;
/** A size, or a row that kept its separators. */
const UNSPLIT = /\d ?(mm|cm|m|")? ?[x×] ?\d|[;,\t|] ?"?\d[^;\t|]{0,20}[;\t|] ?"?\d|, ?\d[\d.]*, ?\d|\d{2,} +\d{2,}$/i;

const isZero = (cell: TableCell | undefined): boolean =>
  /^0([.,]0+)? ?(mm|cm|m|in|"|un|pcs|pç)?( ?[x×] ?0([.,]0+)? ?[a-z"]*)?$/i.test(textOf(cell));
const isNothing = (cell: TableCell | undefined): boolean => isZero(cell) || /^[-–]?$/.test(textOf(cell));

/** The sums of the sizes and quantities above a row: of the whole list, and since the last total. */
class Sums {
  private whole = new Map<number, number>();
  private part = new Map<number, number>();
  rows = 0;

  add(figures: Map<number, number>): void {
    this.rows++;
    for (const sums of [this.whole, this.part])
      for (const [column, figure] of figures) sums.set(column, (sums.get(column) ?? 0) + (figure || 0));
  }

  match(figures: Map<number, number>): boolean {
    return [this.whole, this.part].some((sums) =>
      [...figures].every(([column, figure]) => Math.abs(figure - (sums.get(column) ?? NaN)) < 0.006),
    );
  }

  restart(): void {
    this.part.clear();
  }
}

/** Among commas, an unquoted "2,10" shifts every later cell, which shows as a cell beyond the header's last. */
function extraCell({ separator, headerRow, rows, columns }: Table, row: number): number {
  if (separator !== ',' || headerRow === null) return -1;
  const { length } = rows[headerRow];
  return rows[row].findIndex((cell, at) => at >= length && textOf(cell) !== '' && columns[at].source !== 'chosen');
}

/** Returns the rows that are to be read as pieces or stock, and accounts for every other in `findings`. */
export function sortRows(table: Table, type: ListType, mark: DecimalMark | undefined, findings: Findings): number[] {
  const { rows, roles, headerRow, start, choices } = table;
  const sides = [...roles].flatMap(([role, column]) => (isSizeRole(role) ? column : []));
  const [quantity, enabled, name] = [
    roles.get('quantity'),
    roles.get('enabled'),
    roles.get('label') ?? roles.get('code'),
  ];
  const summed = quantity === undefined ? sides : [...sides, quantity];
  const headerKey = (cells: TableCell[] = []): string => simplified(cells.map(textOf).filter(Boolean).join('|'));
  const header = headerKey(rows[headerRow ?? -1]);
  const sums = new Sums();

  /** A form's unused rows hold zeros, and whatever its formulas make of empty cells. Sold-out stock keeps its size. */
  function zeroOfUnwanted(cells: TableCell[]): number | undefined {
    const hasNoSize = sides.every((column) => isNothing(cells[column]));
    if (isZero(cells[quantity ?? -1]) && (type === 'pieces' || hasNoSize)) return quantity;
    const isUnused = hasNoSize && isNothing(cells[quantity ?? -1]) && !/\p{L}/u.test(textOf(cells[name ?? -1]));
    return isUnused ? sides.find((column) => isZero(cells[column])) : undefined;
  }

  function sort(cells: TableCell[], row: number): SkippedRow['reason'] | 'read' | 'bad' {
    const filled = cells.flatMap((cell, column) => (EMPTY.test(textOf(cell)) ? [] : column));
    if (filled.every((column) => /^[-–—]$/.test(textOf(cells[column])))) return 'blank';
    if (choices.rows?.[row]) return choices.rows[row] === 'skip' ? 'chosen' : 'read';
    const at = (column: number): CellPlace => findings.place(table, row, column);
    const sized = sides.filter((column) => holdsSize(cells[column])).length;
    if (row < start) {
      if (row >= (headerRow ?? 0)) return 'header';
      if (sides.length > 1 && sized === sides.length) findings.warn('note-skipped', at(filled[0]));
      return 'title';
    }
    const texts = filled.map((column) => simplified(textOf(cells[column])));
    if (sized === 0 && headerKey(cells) === header) return 'header';
    if (sized === 0 && headerScore(cells, type) > 1) return findings.bad('second-header', at(filled[0]));
    if (enabled !== undefined && readEnabled(textOf(cells[enabled])) === false) {
      findings.warn('disabled-skipped', at(name ?? enabled));
      return 'disabled';
    }

    const extra = extraCell(table, row);
    const zero = extra < 0 ? zeroOfUnwanted(cells) : undefined;
    if (zero !== undefined) {
      findings.warn('none-wanted', at(zero));
      return 'none-wanted';
    }

    const figured = summed.filter((column) => /\d/.test(textOf(cells[column])));
    const figures = new Map(figured.map((column) => [column, roughNumber(cells[column], mark)]));
    const saysTotal = texts.findIndex((text) => ONLY_TOTAL.test(text));
    const totalAt = saysTotal >= 0 ? saysTotal : texts.findIndex((text) => STARTS_WITH_TOTAL.test(text));
    const isUnnamed = name !== undefined && textOf(cells[name]) === '';
    if (totalAt >= 0 || isUnnamed) {
      const isComplete = sized === sides.length;
      const addsUp = figures.size > 0 && sums.rows > (saysTotal >= 0 || sized === 0 ? 0 : 1) && sums.match(figures);
      const hasNoSize = sides.every((column) => column === filled[totalAt] || !filled.includes(column));
      const isSum = addsUp || (totalAt >= 0 && figures.size === 0);
      const isTotal = saysTotal >= 0 ? addsUp || !isComplete : hasNoSize && isSum;
      if (isTotal) {
        findings.warn('total-skipped', at(filled[Math.max(totalAt, 0)]));
        sums.restart();
        return 'total';
      }
      // "Total" under a finish or a note is a word like any other.
      const isNamedTotal = saysTotal >= 0 && (filled[saysTotal] === name || isUnnamed || saysTotal === 0);
      const mayBeTotal = isNamedTotal || (addsUp && (totalAt >= 0 || row === rows.length - 1));
      if (isComplete && mayBeTotal)
        findings.questions.push({ code: 'total-or-piece', ...at(filled[Math.max(totalAt, 0)]) });
    }

    const hasFault = [...roles.values()].some((column) => faultOf(cells[column]));
    if (sized === 0 && !hasFault) {
      const [first] = filled;
      if (filled.length === 1 && UNSPLIT.test(textOf(cells[first]).slice(0, 300)))
        return findings.bad('unsplit-row', at(first));
      const isAlone = filled.length === 1 && !figured.includes(first) && !(sides.length === 1 && sides[0] === first);
      const isAside = filled.every((column) => table.columns[column].role === null);
      if (isAlone || isAside || (texts[0].endsWith(':') && !figured.includes(quantity ?? -1))) {
        findings.warn('note-skipped', at(first));
        return 'note';
      }
    }
    if (extra >= 0) return findings.bad('extra-cell', at(extra));
    sums.add(figures);
    return 'read';
  }

  return rows.flatMap((cells, row) => {
    const reason = sort(cells, row);
    if (reason !== 'read' && reason !== 'bad') findings.skipped.push({ sheet: table.index, row, reason });
    return reason === 'read' ? row : [];
  });
}
