import AdmZip from 'adm-zip';
import { columnName } from '../../src-main/domain/import/table.ts';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const LINKS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const escaped = (text) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function zipOf(parts) {
  const zip = new AdmZip();
  for (const [name, content] of Object.entries(parts)) zip.addFile(name, Buffer.from(content));
  return zip.toBuffer();
}

/**
 * An xlsx file of sheets `{ name, rows, state, hiddenRows, merged }`. A cell is text, a number,
 * `{ value, format, formula }`, or `{ xml }` for what follows its reference.
 */
export const workbook = (...sheets) => zipOf(partsOf(...sheets));

/** The same file's parts, by path. */
export function partsOf(...sheets) {
  const [strings, formats] = [[], ['General']];
  function cellXml(cell) {
    if (typeof cell === 'string') return ` t="s"><v>${strings.push(cell) - 1}</v>`;
    const { value, format, formula, xml } = typeof cell === 'number' ? { value: cell } : cell;
    const style = format ? ` s="${formats.push(format) - 1}"` : '';
    return xml ?? `${style}>${formula ? `<f>${formula}</f>` : ''}${value === undefined ? '' : `<v>${value}</v>`}`;
  }
  const sheetXml = ({ rows, hiddenRows = [], merged = [] }) => {
    const lines = rows.map((cells, row) => {
      const own = cells.map((cell, at) =>
        cell === '' ? '' : `<c r="${columnName(at)}${row + 1}"${cellXml(cell)}</c>`,
      );
      return `<row r="${row + 1}"${hiddenRows.includes(row) ? ' hidden="1"' : ''}>${own.join('')}</row>`;
    });
    const merges = merged.map((ref) => `<mergeCell ref="${ref}"/>`).join('');
    return `<worksheet xmlns="${MAIN}"><sheetData>${lines.join('')}</sheetData>${merges && `<mergeCells>${merges}</mergeCells>`}</worksheet>`;
  };
  const each = (list, xml) => list.map(xml).join('');
  const link = (id, type, target) => `<Relationship Id="${id}" Type="${LINKS}/${type}" Target="${target}"/>`;
  const links = (inner) => `<Relationships xmlns="${PACKAGE}/relationships">${inner}</Relationships>`;
  return {
    ...Object.fromEntries(sheets.map((sheet, at) => [`xl/worksheets/sheet${at + 1}.xml`, sheetXml(sheet)])),
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Default Extension="xml" ContentType="application/xml"/></Types>`,
    '_rels/.rels': links(link('w', 'officeDocument', 'xl/workbook.xml')),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${LINKS}"><sheets>${each(
      sheets,
      ({ name = 'Sheet1', state = 'visible' }, at) =>
        `<sheet name="${escaped(name)}" sheetId="${at + 1}" state="${state}" r:id="r${at}"/>`,
    )}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(
      each(sheets, (_, at) => link(`r${at}`, 'worksheet', `worksheets/sheet${at + 1}.xml`)) +
        link('s', 'sharedStrings', 'sharedStrings.xml') +
        link('t', 'styles', '/xl/styles.xml'),
    ),
    'xl/sharedStrings.xml': `<sst xmlns="${MAIN}">${each(strings, (text) => `<si><t>${escaped(text)}</t></si>`)}</sst>`,
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><numFmts>${each(
      formats,
      (code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escaped(code)}"/>`,
    )}</numFmts><cellXfs>${each(formats, (_, at) => `<xf numFmtId="${164 + at}"/>`)}</cellXfs></styleSheet>`,
  };
}
