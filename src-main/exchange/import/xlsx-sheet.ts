import { columnIndex, type Sheet, type TableCell } from '../../domain/import/table.ts';
import { requireExtent } from './limits.ts';
import { Unreadable } from './unreadable.ts';
import type { NumberFormat } from './xlsx-formats.ts';
import { isSet, walkXml, type Attributes } from './xml.ts';

export interface Workbook {
  strings: string[];
  formats: NumberFormat[];
}

const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export function readStrings(xml: string): string[] {
  const strings: string[] = [];
  let [runs, isPhonetic] = ['', false];
  walkXml(xml, {
    open(name) {
      if (name === 'si') runs = '';
      if (name === 'rPh') isPhonetic = true;
    },
    close(name, text) {
      if (name === 't' && !isPhonetic) runs += text;
      if (name === 'rPh') isPhonetic = false;
      if (name === 'si') strings.push(unescaped(runs));
    },
  });
  return strings;
}

function valueOf({ t: type = 'n', s: style }: Attributes, stored: string, { strings, formats }: Workbook): TableCell {
  if (type === 's') {
    const text = strings[Number(stored)];
    if (text === undefined) throw new Unreadable({ code: 'damaged' });
    return text;
  }
  if (type === 'b') return isSet(stored) ? 'TRUE' : 'FALSE';
  if (type !== 'n' || !Number.isFinite(Number(stored))) return unescaped(stored);
  // A spreadsheet shows 15 digits; beyond them is the noise of its sums.
  const value = Number(Number(stored).toPrecision(15));
  return formats[Number(style ?? 0)]?.(value) ?? value;
}

function placeOf(reference: string): [row: number, column: number] {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d{0,6})$/i.exec(reference) ?? [];
  if (!letters) throw new Unreadable({ code: 'damaged' });
  return [Number(digits) - 1, columnIndex(letters)];
}

/** `rowsBefore` are those of the earlier sheets, which count towards the limit. */
export function readSheet(xml: string, workbook: Workbook, rowsBefore: number): Pick<Sheet, 'rows' | 'hiddenRows'> {
  const rows: TableCell[][] = [];
  const hiddenRows: number[] = [];
  let [row, column] = [-1, -1];
  let cell: { attributes: Attributes; stored?: string; formula?: string } = { attributes: {} };

  function put(at: number, across: number, value: TableCell): void {
    requireExtent(rowsBefore + at + 1, across + 1);
    while (rows.length <= at) rows.push([]);
    while (rows[at].length < across) rows[at].push('');
    rows[at][across] = value;
  }

  /** A cell merged down several rows speaks for each that holds anything else. */
  function fillDown(range: string): void {
    const [from, to = from] = range.split(':');
    const [[top, left], [bottom]] = [placeOf(from), placeOf(to)];
    const value = rows[top]?.[left] ?? '';
    for (let at = top + 1; value !== '' && at <= bottom && at < rows.length; at++) {
      if ((rows[at][left] ?? '') !== '') break;
      if (rows[at].length > 0) put(at, left, value);
    }
  }

  walkXml(xml, {
    open(name, attributes) {
      if (name === 'row') {
        [row, column] = [attributes.r ? placeOf(`A${attributes.r}`)[0] : row + 1, -1];
        if (isSet(attributes.hidden)) hiddenRows.push(row);
      } else if (name === 'c') {
        [row, column] = attributes.r ? placeOf(attributes.r) : [Math.max(row, 0), column + 1];
        cell = { attributes };
      } else if (name === 'mergeCell' && attributes.ref) fillDown(attributes.ref);
    },
    close(name, text) {
      if (name === 'v' || name === 't') cell.stored = (cell.stored ?? '') + text;
      else if (name === 'f') cell.formula = `=${text}`;
      else if (name === 'c') {
        const { attributes, stored, formula } = cell;
        // A formula that was never calculated is shown as it is, and so is reported rather than read as empty.
        const uncalculated = stored === '' && attributes.t === 'str' ? '' : (formula ?? '');
        const value = stored ? valueOf(attributes, stored, workbook) : uncalculated;
        if (value !== '') put(row, column, value);
      }
    },
  });
  return { rows, ...(hiddenRows.length > 0 && { hiddenRows }) };
}
