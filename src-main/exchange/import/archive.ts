import AdmZip from 'adm-zip';
import { sum } from '../../domain/lists.ts';
import { decodeText } from './decode.ts';
import { requireBytes } from './limits.ts';
import { Unreadable } from './unreadable.ts';

/** The parts of a zipped workbook, by their paths in any case. */
export interface Archive {
  has(path: string): boolean;
  read(path: string): string;
}

function orDamaged<T>(act: () => T): T {
  try {
    return act();
  } catch {
    throw new Unreadable({ code: 'damaged' });
  }
}

/** The sizes that the archive declares are checked first, and no part is inflated beyond its own. */
export function openArchive(bytes: Buffer): Archive {
  const entries = orDamaged(() => new AdmZip(bytes).getEntries());
  requireBytes(
    sum(entries, ({ header }) => header.size),
    'too-big-unzipped',
  );
  const keyOf = (path: string): string => path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
  const parts = new Map(entries.map((entry) => [keyOf(entry.entryName), entry]));
  let inflated = 0;
  return {
    has: (path) => parts.has(keyOf(path)),
    read(path) {
      const entry = parts.get(keyOf(path));
      if (!entry) throw new Unreadable({ code: 'damaged' });
      // Many sheets may point at one part.
      requireBytes((inflated += entry.header.size), 'too-big-unzipped');
      return orDamaged(() => decodeText(entry.getData()).text);
    },
  };
}
