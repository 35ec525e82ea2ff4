import type { Sheet, TablesReading } from '../../domain/import/table.ts';
import { openArchive } from './archive.ts';
import { decodeText } from './decode.ts';
import { requireBytes } from './limits.ts';
import { readCsv } from './read-csv.ts';
import { isOpenDocument, readOds } from './read-ods.ts';
import { readXlsx } from './read-xlsx.ts';
import { Unreadable } from './unreadable.ts';

/** The bytes decide the format, since files get renamed: many an ".xls" is tab-separated text. */
function sheetsOf(bytes: Buffer, fileName: string, encoding: string | undefined): Sheet[] {
  requireBytes(bytes.length, 'too-big');
  if (bytes.length === 0) throw new Unreadable({ code: 'empty-file' });
  const start = bytes.toString('hex', 0, 4);
  if (start === '504b0304' || start === '504b0506') {
    const archive = openArchive(bytes);
    return isOpenDocument(archive) ? readOds(archive) : readXlsx(archive);
  }
  if (start === 'd0cf11e0' && bytes.includes('EncryptedPackage', 0, 'utf16le'))
    throw new Unreadable({ code: 'password' });
  if (start === 'd0cf11e0') throw new Unreadable({ code: 'other-format', format: 'xls' });
  if (start === '25504446') throw new Unreadable({ code: 'other-format', format: 'pdf' });

  const { text, assumedEncoding } = decodeText(bytes, encoding);
  const opening = text.slice(0, 2000);
  if (/(?![\t\n\r\v\f])[\0-\cY]/.test(opening.replace(/\0+$/, ''))) {
    if (/\.xls$/i.test(fileName)) throw new Unreadable({ code: 'other-format', format: 'xls' });
    throw new Unreadable({ code: /\.(xlsx|ods)$/i.test(fileName) ? 'damaged' : 'not-a-table' });
  }
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(opening))
    throw new Unreadable({ code: 'other-format', format: 'markup' });
  if (/^\s*(\{\s*"|\[\s*[{[])/.test(opening)) throw new Unreadable({ code: 'other-format', format: 'json' });
  return [{ ...readCsv(text), ...(assumedEncoding && { assumedEncoding }) }];
}

/** A CSV, TSV, xlsx or ods file as sheets of cells. `encoding` is for a text file that has no byte-order mark. */
export function readTables(bytes: Uint8Array, fileName: string, encoding?: string): TablesReading {
  try {
    return { sheets: sheetsOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), fileName, encoding) };
  } catch (error) {
    if (error instanceof Unreadable) return { problem: error.problem };
    throw error;
  }
}
