import { readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { FileHandler, Input, Result } from '../../shop/api.ts';
import { detailOf, failure } from '../../shop/failure.ts';
import type { Shop } from '../../shop/shop.ts';

export interface Desktop {
  /** Null when the user cancels. */
  askWhere(suggestion: string): Promise<string | null>;
  open(path: string): Promise<unknown>;
  documents: string;
  /** The file that remembers the folder last saved to. */
  lastFolderFile: string;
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
  try {
    await writeFile(path, file.value.base64, 'base64');
  } catch (error) {
    return { ok: false, error: failure('storage', { detail: detailOf(error) }) };
  }
  await writeFile(desktop.lastFolderFile, dirname(path)).catch(console.error);
  // Not awaited: on Linux it may not settle until the viewer closes.
  if (file.value.fileName.endsWith('.pdf')) desktop.open(path).catch(console.error);
  return { ok: true, value: { saved: true } };
}
