import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { storageFaultOf } from '../../domain/faults/storage-fault.ts';
import type { FileHandler, Input, OutFilePart, Result } from '../../shop/api.ts';
import { failure, Refusal } from '../../shop/failure.ts';
import type { Shop } from '../../shop/shop.ts';

export interface Desktop {
  /** Null when the user cancels. */
  askWhere(suggestion: string): Promise<string | null>;
  open(path: string): Promise<unknown>;
  documents: string;
  /** The file that remembers the folder last saved to. */
  lastFolderFile: string;
}

async function* partsOf(shop: Shop, name: FileHandler, input: object, first: OutFilePart): AsyncGenerator<Buffer> {
  for (let part = first; ;) {
    yield Buffer.from(part.base64, 'base64');
    if (part.next === undefined) return;
    const result = await shop.call(name, { ...input, offset: part.next });
    if (!result.ok) throw new Refusal(result.error.code, result.error.params);
    part = result.value;
  }
}

/** Printing from Electron is fragile, so a PDF is saved and opened in the user's own viewer. */
export async function saveFile<Name extends FileHandler>(
  shop: Shop,
  name: Name,
  input: Input<Name>,
  desktop: Desktop,
): Promise<Result<{ saved: boolean }>> {
  const file = await shop.call<FileHandler>(name, input);
  if (!file.ok) return file;
  const folder = await readFile(desktop.lastFolderFile, 'utf8').catch(() => desktop.documents);
  const path = await desktop.askWhere(join(folder, file.value.fileName));
  if (!path) return { ok: true, value: { saved: false } };
  // Half a file must not look like a whole one, nor take the place of an older one.
  const unfinished = `${path}.part`;
  try {
    await writeFile(unfinished, partsOf(shop, name, input, file.value), { flush: true });
    await rename(unfinished, path);
  } catch (error) {
    await rm(unfinished, { force: true }).catch(console.error);
    return {
      ok: false,
      error: error instanceof Refusal ? error.failure : failure('storage', storageFaultOf(error)),
    };
  }
  await writeFile(desktop.lastFolderFile, dirname(path)).catch(console.error);
  // Not awaited: on Linux it may not settle until the viewer closes.
  if (file.value.fileName.endsWith('.pdf')) desktop.open(path).catch(console.error);
  return { ok: true, value: { saved: true } };
}
