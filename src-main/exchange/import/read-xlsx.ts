import { posix } from 'node:path';
import AdmZip from 'adm-zip';
import type { Sheet } from '../../domain/import/table.ts';
import { sum } from '../../domain/lists.ts';
import { decodeText } from './decode.ts';
import { requireBytes } from './limits.ts';
import { Unreadable } from './unreadable.ts';
import { readFormats } from './xlsx-formats.ts';
import { readSheet, readStrings } from './xlsx-sheet.ts';
import { elementsOf } from './xml.ts';

function orDamaged<T>(act: () => T): T {
  try {
    return act();
  } catch {
    throw new Unreadable({ code: 'damaged' });
  }
}

/** The sizes that the archive declares are checked first, and no part is inflated beyond its own. */
function openArchive(bytes: Buffer): { has(path: string): boolean; read(path: string): string } {
  const entries = orDamaged(() => new AdmZip(bytes).getEntries());
  requireBytes(
    sum(entries, ({ header }) => header.size),
    'too-big-unzipped',
  );
  const parts = new Map(entries.map((entry) => [entry.entryName.replaceAll('\\', '/').toLowerCase(), entry]));
  let inflated = 0;
  return {
    has: (path) => parts.has(path.toLowerCase()),
    read(path) {
      const entry = parts.get(path.toLowerCase());
      if (!entry) throw new Unreadable({ code: 'damaged' });
      // Many sheets may point at one part.
      requireBytes((inflated += entry.header.size), 'too-big-unzipped');
      return orDamaged(() => decodeText(entry.getData()).text);
    },
  };
}

export function readXlsx(bytes: Buffer): Sheet[] {
  const { has, read } = openArchive(bytes);
  if (has('content.xml')) throw new Unreadable({ code: 'other-format', format: 'ods' });
  if (has('xl/workbook.bin')) throw new Unreadable({ code: 'other-format', format: 'xlsb' });
  if (has('index/document.iwa')) throw new Unreadable({ code: 'other-format', format: 'numbers' });
  if (!has('xl/workbook.xml')) throw new Unreadable({ code: 'not-a-table' });

  const links = elementsOf(read('xl/_rels/workbook.xml.rels'), 'Relationship').map(
    ({ Id, Type = '', Target = '' }) => ({
      id: Id,
      type: posix.basename(Type),
      path: posix.resolve('/xl', Target).slice(1),
    }),
  );
  const partOf = (wanted: string): string => {
    const path = links.find(({ type }) => type === wanted)?.path;
    return path && has(path) ? read(path) : '';
  };
  const workbook = { strings: readStrings(partOf('sharedStrings')), formats: readFormats(partOf('styles')) };
  const linkById = new Map(links.map((link) => [link.id, link]));
  let rowsBefore = 0;
  return elementsOf(read('xl/workbook.xml'), 'sheet').flatMap((attributes) => {
    const { name = '', state = 'visible' } = attributes;
    const link = linkById.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
    if (!link) throw new Unreadable({ code: 'damaged' });
    if (link.type !== 'worksheet') return [];
    const sheet = readSheet(read(link.path), workbook, rowsBefore);
    rowsBefore += sheet.rows.length;
    return { name, ...sheet, ...(state !== 'visible' && { hidden: true }) };
  });
}
