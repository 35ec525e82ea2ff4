import { asError, asFormula } from '../../domain/import/cell-faults.ts';
import type { Sheet, TableCell } from '../../domain/import/table.ts';
import { readUnit } from '../../domain/measures/read-length.ts';
import type { Archive } from './archive.ts';
import { percent, shownDigits, withUnit } from './number-formats.ts';
import { SheetBuilder, type Tally } from './sheet-builder.ts';
import { Unreadable } from './unreadable.ts';
import { walkXml, type Attributes } from './xml.ts';

/** Their paragraphs are comments or captions, or lie under a merged cell. */
const NOT_SHOWN = ['annotation', 'frame', 'custom-shape', 'covered-table-cell', 'tracked-changes'];
const SPACES: Attributes = { s: ' ', tab: ' ', 'line-break': '\n' };

const countOf = (attribute = '1'): number => (/^[1-9]\d{0,8}$/.test(attribute) ? Number(attribute) : 1);

/** `paragraphs` are what the spreadsheet showed, which is where a format's unit or leading zeros are seen. */
function valueOf(cell: Attributes, paragraphs: string[]): TableCell {
  const { 'office:value-type': type, 'office:value': stored, 'table:formula': formula } = cell;
  const shown = paragraphs.join('\n');
  if (cell['calcext:value-type'] === 'error') return asError(shown);
  if (formula && !type && paragraphs.length === 0) return asFormula(formula.replace(/^\w*:?=/, ''));
  if (type === 'boolean') return cell['office:boolean-value'] === 'true' ? 'TRUE' : 'FALSE';
  if (type === 'date') return cell['office:date-value']?.slice(0, 10) ?? shown;
  if (type === 'string' || !stored || !Number.isFinite(Number(stored))) return cell['office:string-value'] || shown;
  const value = shownDigits(stored);
  if (type === 'percentage') return percent(value);
  const unit = readUnit(shown.replace(/^[\d\s.,/]+/, ''));
  if (unit) return withUnit(unit)(value);
  return /^0\d+$/.test(shown) && Number(shown) === value ? shown : value;
}

/** A row or cell stands for a run of like ones, and a sheet may end in a million that are empty. */
class OdsSheet {
  readonly cells: SheetBuilder;
  private row = 0;
  private column = 0;
  private rowsAlike = 1;
  private isRowHidden = false;

  constructor(tally: Tally) {
    this.cells = new SheetBuilder(tally);
  }

  startRow(attributes: Attributes): void {
    this.column = 0;
    this.rowsAlike = countOf(attributes['table:number-rows-repeated']);
    this.isRowHidden = (attributes['table:visibility'] ?? 'visible') !== 'visible';
  }

  add(attributes: Attributes, value: TableCell): void {
    const { cells, row: top, column: left } = this;
    this.column += countOf(attributes['table:number-columns-repeated']);
    if (value === '') return;
    for (let row = top; row < top + this.rowsAlike; row++) {
      for (let column = left; column < this.column; column++) cells.put(row, column, value);
      if (this.isRowHidden) cells.hide(row);
    }
    this.isRowHidden = false;
    const span = countOf(attributes['table:number-rows-spanned']);
    if (span > 1) cells.merge(top, top + span - 1, left);
  }

  endRow(): void {
    this.row += this.rowsAlike;
  }
}

function readContent(xml: string): Sheet[] {
  const sheets: Sheet[] = [];
  const tally = { rows: 0, characters: 0 };
  const hiddenStyles = new Set<string | undefined>();
  const opened: Record<string, Attributes> = { style: {}, table: {}, 'table-cell': {} };
  let sheet = new OdsSheet(tally);
  let paragraphs: string[] = [];
  let paragraph: string | null = null;
  let unshownDepth = 0;

  walkXml(xml, {
    open(name, attributes) {
      if (name === 'covered-table-cell' && unshownDepth === 0) sheet.add(attributes, '');
      if (unshownDepth > 0 || NOT_SHOWN.includes(name)) return void unshownDepth++;
      if (Object.hasOwn(opened, name)) opened[name] = attributes;
      if (name === 'table-properties' && attributes['table:display'] === 'false')
        hiddenStyles.add(opened.style['style:name']);
      else if (name === 'table') sheet = new OdsSheet(tally);
      else if (name === 'table-row') sheet.startRow(attributes);
      else if (name === 'table-cell') paragraphs = [];
      else if (name === 'p') paragraph = '';
      else if (paragraph !== null && Object.hasOwn(SPACES, name)) paragraph += SPACES[name];
    },
    text(text) {
      if (paragraph !== null && unshownDepth === 0) paragraph += text;
    },
    close(name) {
      if (unshownDepth > 0) return void unshownDepth--;
      const { table, 'table-cell': cell } = opened;
      if (name === 'p') {
        paragraphs.push(paragraph ?? '');
        paragraph = null;
      } else if (name === 'table-cell') sheet.add(cell, valueOf(cell, paragraphs));
      else if (name === 'table-row') sheet.endRow();
      else if (name === 'table') {
        sheets.push(sheet.cells.finish(table['table:name'] ?? '', hiddenStyles.has(table['table:style-name'])));
        sheet = new OdsSheet(tally);
      }
    },
  });
  return sheets;
}

const MANIFEST = 'META-INF/manifest.xml';

export const isOpenDocument = ({ has }: Archive): boolean => has('content.xml') || has('encrypted-package');

export function readOds({ has, read }: Archive): Sheet[] {
  if (has(MANIFEST) && read(MANIFEST).includes('encryption-data')) throw new Unreadable({ code: 'password' });
  const content = read('content.xml');
  const sheets = content.includes('<office:spreadsheet') ? readContent(content) : [];
  if (sheets.length === 0) throw new Unreadable({ code: 'not-a-table' });
  return sheets;
}
