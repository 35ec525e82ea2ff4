import { existsSync } from 'node:fs';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { storageFaultOf } from '../../domain/faults/storage-fault.ts';
import type { FileHandler, Input, OutFilePart, Result } from '../../shop/api.ts';
import { failure, Refusal } from '../../shop/failure.ts';
import type { Shop } from '../../shop/shop.ts';
import { freeNameBeside, isHeldOpen, replaceFile } from '../replace-file.ts';

export const WHEN_HELD = ['retry', 'rename', 'cancel'] as const;

export interface Desktop {
  /** Null when the user cancels. */
  askWhere(suggestion: string): Promise<string | null>;
  /** What to do about a file that another program has open, as a viewer has the PDF that was printed last. */
  askWhenHeld(fileName: string): Promise<(typeof WHEN_HELD)[number]>;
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

/** Half a file must not look like a whole one, nor take the place of an older one. */
async function writeWhole(path: string, parts: AsyncIterable<Buffer>): Promise<void> {
  const unfinished = `${path}.part`;
  try {
    await writeFile(unfinished, parts, { flush: true });
    replaceFile(unfinished, path);
  } finally {
    await rm(unfinished, { force: true }).catch(console.error);
  }
}

/** Answers where the file went, or null if the user gave up. */
async function writeWhereAsked(
  suggestion: string,
  parts: () => AsyncIterable<Buffer>,
  desktop: Desktop,
): Promise<string | null> {
  let path = await desktop.askWhere(suggestion);
  while (path) {
    try {
      await writeWhole(path, parts());
      break;
    } catch (error) {
      if (!isHeldOpen(error)) throw error;
      const choice = await desktop.askWhenHeld(basename(path));
      if (choice !== 'retry') path = choice === 'rename' ? await desktop.askWhere(freeNameBeside(path)) : null;
    }
  }
  return path;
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
  const lastFolder = await readFile(desktop.lastFolderFile, 'utf8').catch(() => '');
  const suggestion = join(existsSync(lastFolder) ? lastFolder : desktop.documents, file.value.fileName);
  try {
    const path = await writeWhereAsked(suggestion, () => partsOf(shop, name, input, file.value), desktop);
    if (!path) return { ok: true, value: { saved: false } };
    await writeFile(desktop.lastFolderFile, dirname(path)).catch(console.error);
    // Not awaited: on Linux it may not settle until the viewer closes.
    if (file.value.fileName.endsWith('.pdf')) desktop.open(path).catch(console.error);
    return { ok: true, value: { saved: true } };
  } catch (error) {
    return { ok: false, error: error instanceof Refusal ? error.failure : failure('storage', storageFaultOf(error)) };
  }
}
