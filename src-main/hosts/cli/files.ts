import { accessSync, constants, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../domain/input-error.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

function onFile<T>(path: string, verb: 'read' | 'write', act: () => T): T {
  try {
    return act();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError([{ field: path, cause: `cannot ${verb} it: ${CAUSES[code] ?? message}` }]);
  }
}

function decode(bytes: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError([{ field: '', cause: 'the text is not in UTF-8; save it with that encoding' }]);
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = text.trim() === '' ? 'the file is empty' : `not valid JSON: ${(error as Error).message}`;
    throw new InputError([{ field: '', cause: cause.replace(/\s+/g, ' ') }]);
  }
}

/** Reads a JSON file through a parser, and names the file in whatever is wrong with it. */
export function readJsonFile<T>(path: string, parse: (data: unknown) => T): T {
  const bytes = onFile(path, 'read', () => readFileSync(path));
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
  onFile(path, 'write', () => accessSync(dirname(path), constants.W_OK));
}

export function writeOutput(path: string, bytes: Uint8Array): void {
  onFile(path, 'write', () => writeFileSync(path, bytes));
}
