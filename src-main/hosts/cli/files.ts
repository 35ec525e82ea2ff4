import {
  accessSync,
  closeSync,
  constants,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { MAX_FILE_BYTES } from '../../domain/import/table.ts';
import { badInput, InputError } from '../../domain/faults/input-error.ts';
import { freeNameBeside, isHeldOpen, replaceFile } from '../replace-file.ts';

const MOST_WARNINGS = 20;
const HELD_OPEN = 'another program has it open';
const CAUSES: Record<string, string> = {
  EBUSY: `${HELD_OPEN}; close it there and try again`,
  ENOENT: 'no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  EFBIG: 'the disk takes no file so large',
};

function onFile<T>(path: string, verb: 'read' | 'write', act: () => T): T {
  try {
    return act();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw badInput(path, `cannot ${verb} it: ${CAUSES[code] ?? message}`);
  }
}

/** Reads a job or a list, and no further than the limit: a pipe has no size to ask for. */
export function readInput(path: string): Buffer {
  const bytes = Buffer.allocUnsafe(MAX_FILE_BYTES + 1);
  let size = 0;
  onFile(path, 'read', () => {
    const file = openSync(path, 'r');
    try {
      for (let more = 1; more > 0 && size < bytes.length; size += more) more = readSync(file, bytes, { offset: size });
    } finally {
      closeSync(file);
    }
  });
  if (size <= MAX_FILE_BYTES) return bytes.subarray(0, size);
  throw badInput(path, `it is over the limit of ${MAX_FILE_BYTES / 1024 ** 2} MB; split it`);
}

export const isListName = (path: string): boolean => /\.(csv|tsv|tab|txt|xls[xmb]?|ods|numbers)$/i.test(path);

export function warn(path: string, warnings: string[]): void {
  for (const text of warnings.slice(0, MOST_WARNINGS)) console.error(`slabline: warning: ${path}: ${text}`);
  if (warnings.length > MOST_WARNINGS) console.error(`slabline: and ${warnings.length - MOST_WARNINGS} more warnings`);
}

function decode(bytes: Buffer): string {
  // JSON starts with an ASCII character, so a zero beside it shows UTF-16 even with no byte-order mark.
  const start = bytes.toString('hex', 0, 2);
  const encoding = /^(fffe|..00)/.test(start) ? 'utf-16le' : /^(feff|00..)/.test(start) ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw badInput('', 'the text is not in UTF-8; save it with that encoding');
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = text.trim() === '' ? 'the file is empty' : `not valid JSON: ${(error as Error).message}`;
    throw badInput('', cause.replace(/\s+/g, ' '));
  }
}

export function readJsonFile<T>(path: string, parse: (data: unknown) => T): T {
  const bytes = onFile(path, 'read', () => readFileSync(path));
  return parseJsonFile(path, bytes, parse);
}

/** Puts a JSON file through a parser, and names the file in whatever is wrong with it. */
export function parseJsonFile<T>(path: string, bytes: Buffer, parse: (data: unknown) => T): T {
  try {
    return parse(parseJson(decode(bytes)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map(({ field, cause }) => ({ field: field ? `${path}: ${field}` : path, cause })),
    );
  }
}

/** Finds a bad destination before the time to plan is spent. */
export function requireWritable(path: string): void {
  onFile(path, 'write', () => {
    accessSync(dirname(path), constants.W_OK);
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) closeSync(openSync(path, 'r+'));
  });
}

/** Half a file must not look like a whole one, nor take the place of an older one. */
function writeWhole(path: string, bytes: Uint8Array): void {
  const old = statSync(path, { throwIfNoEntry: false });
  // A pipe or a device is written to, never replaced.
  if (old && !old.isFile()) return writeFileSync(path, bytes);
  if (old) accessSync(path, constants.W_OK);
  const target = old ? realpathSync(path) : path;
  const unfinished = `${target}.${process.pid}.part`;
  try {
    writeFileSync(unfinished, bytes, { flush: true, mode: old?.mode });
    replaceFile(unfinished, target);
  } catch (error) {
    if (!isHeldOpen(error)) throw error;
    // The search that led to these bytes may have taken minutes.
    const other = freeNameBeside(target);
    renameSync(unfinished, other);
    throw new Error(`${HELD_OPEN}, so the new file is ${other}`, { cause: error });
  } finally {
    rmSync(unfinished, { force: true });
  }
}

export function writeOutput(path: string, bytes: Uint8Array): void {
  onFile(path, 'write', () => writeWhole(path, bytes));
}
