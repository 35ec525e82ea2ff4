import { posix } from 'node:path';
import type { Sheet } from '../../domain/import/table.ts';
import type { Archive } from './archive.ts';
import { SheetBuilder } from './sheet-builder.ts';
import { Unreadable } from './unreadable.ts';
import { readFormats } from './number-formats.ts';
import { readSheet, readStrings } from './xlsx-sheet.ts';
import { elementsOf, isSet } from './xml.ts';

interface Link {
  id?: string;
  type: string;
  path: string;
}

/** The parts that a part refers to. The archive's own links are those of the part "". */
function linksOf({ has, read }: Archive, part: string): Link[] {
  const { dir, base } = posix.parse(part);
  const list = posix.join(dir, '_rels', `${base}.rels`);
  return elementsOf(has(list) ? read(list) : '', 'Relationship').map(({ Id, Type = '', Target = '' }) => ({
    id: Id,
    type: posix.basename(Type),
    path: posix.resolve('/', dir, Target.replaceAll('\\', '/')),
  }));
}

/**
 * A program that writes formulas without calculating them saves 0 as each result, and may ask for a calculation on
 * opening. Only Excel writes a chain of calculations, and LibreOffice signs as Calc.
 */
function areZerosTrue(book: string, links: Link[], hasOtherResults: boolean): boolean {
  if (links.some(({ type }) => type === 'calcChain')) return true;
  if (isSet(elementsOf(book, 'calcPr').at(0)?.fullCalcOnLoad)) return false;
  return hasOtherResults || elementsOf(book, 'fileVersion').at(0)?.appName === 'Calc';
}

export function readXlsx(archive: Archive): Sheet[] {
  const { has, read } = archive;
  const main = linksOf(archive, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (has('xl/workbook.bin')) throw new Unreadable({ code: 'other-format', format: 'xlsb' });
  if (has('index/document.iwa')) throw new Unreadable({ code: 'other-format', format: 'numbers' });
  const book = has(main) ? read(main) : '';
  const listed = elementsOf(book, 'sheet');
  if (listed.length === 0) throw new Unreadable({ code: 'not-a-table' });

  const links = linksOf(archive, main);
  const partOf = (wanted: string): string => {
    const path = links.find(({ type }) => type === wanted)?.path;
    return path && has(path) ? read(path) : '';
  };
  const workbook = { strings: readStrings(partOf('sharedStrings')), formats: readFormats(partOf('styles')) };
  const linkById = new Map(links.map((link) => [link.id, link]));
  const tally = { rows: 0, characters: 0 };
  const sheets = listed.flatMap((attributes) => {
    const { name = '', state = 'visible' } = attributes;
    const link = linkById.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
    if (!link) throw new Unreadable({ code: 'damaged' });
    if (link.type !== 'worksheet') return [];
    const cells = new SheetBuilder(tally);
    return { name, state, cells, ...readSheet(read(link.path), workbook, cells) };
  });

  const hasOtherResults = sheets.some((sheet) => sheet.hasOtherResults);
  if (!areZerosTrue(book, links, hasOtherResults))
    for (const { cells, zeros } of sheets)
      for (const { row, column, formula } of zeros) cells.put(row, column, formula);
  return sheets.map(({ name, state, cells }) => cells.finish(name, state !== 'visible'));
}
