import { asError, asFormula } from '../../domain/import/cell-faults.ts';
import { columnIndex, type TableCell } from '../../domain/import/table.ts';
import { shownDigits, type NumberFormat } from './number-formats.ts';
import type { SheetBuilder } from './sheet-builder.ts';
import { Unreadable } from './unreadable.ts';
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
  if (type === 'e') return asError(stored);
  if (type === 'b') return isSet(stored) ? 'TRUE' : 'FALSE';
  if (type !== 'n' || !Number.isFinite(Number(stored))) return unescaped(stored);
  const value = shownDigits(stored);
  return formats[Number(style ?? 0)]?.(value) ?? value;
}

function placeOf(reference: string): [row: number, column: number] {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d{0,6})$/i.exec(reference) ?? [];
  if (!letters) throw new Unreadable({ code: 'damaged' });
  return [Number(digits) - 1, columnIndex(letters)];
}

interface StoredCell {
  attributes: Attributes;
  value?: string;
  inline?: string;
  formula?: string;
}

function cellOf({ attributes, value, inline, formula }: StoredCell, workbook: Workbook): TableCell {
  // Some programs write a value and the same again as text.
  if (inline && (attributes.t === 'inlineStr' || !value)) return unescaped(inline);
  if (value) return valueOf(attributes, value, workbook);
  if (attributes.t === 'e') return asError('');
  const isEmptyResult = value === '' && attributes.t === 'str';
  return isEmptyResult ? '' : (formula ?? '');
}

/** What a sheet's formulas gave, from which it is judged whether they were ever calculated. */
interface Results {
  zeros: { row: number; column: number; formula: string }[];
  hasOtherResults: boolean;
}

export function readSheet(xml: string, workbook: Workbook, cells: SheetBuilder): Results {
  const results: Results = { zeros: [], hasOtherResults: false };
  let [row, column, isPhonetic] = [-1, -1, false];
  let cell: StoredCell = { attributes: {} };

  walkXml(xml, {
    open(name, attributes) {
      if (name === 'row') {
        [row, column] = [attributes.r ? placeOf(`A${attributes.r}`)[0] : row + 1, -1];
        if (isSet(attributes.hidden)) cells.hide(row);
      } else if (name === 'c') {
        [row, column] = attributes.r ? placeOf(attributes.r) : [Math.max(row, 0), column + 1];
        cell = { attributes };
      } else if (name === 'rPh') isPhonetic = true;
      else if (name === 'mergeCell' && attributes.ref) {
        const [from, to = from] = attributes.ref.split(':');
        const [[top, left], [bottom]] = [placeOf(from), placeOf(to)];
        cells.merge(top, bottom, left);
      }
    },
    close(name, text) {
      if (name === 'v') cell.value = text;
      else if (name === 't' && !isPhonetic) cell.inline = (cell.inline ?? '') + text;
      else if (name === 'rPh') isPhonetic = false;
      else if (name === 'f') cell.formula = asFormula(text);
      else if (name === 'c' && column >= 0) {
        cells.put(row, column, cellOf(cell, workbook));
        const { formula, value, attributes } = cell;
        if (!formula || !value) return;
        if (Number(value) === 0 && attributes.t !== 's') results.zeros.push({ row, column, formula });
        else results.hasOtherResults = true;
      }
    },
  });
  return results;
}
