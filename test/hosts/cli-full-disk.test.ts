import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeOutput } from '../../src-main/hosts/cli/files.ts';
import { tempFolder } from '../store/folders.ts';
import { canFillDisk, fillDisk } from '../support/disk.ts';

test.skipIf(!canFillDisk)('an output that does not fit leaves the older file, and no part of itself', () => {
  const folder = tempFolder();
  const path = join(folder, 'cuts.csv');
  writeOutput(path, Buffer.from('older'));
  const makeRoom = fillDisk({ bytes: 100 });
  expect(() => writeOutput(path, Buffer.alloc(5000))).toThrow('cuts.csv: cannot write it: the disk');
  makeRoom();
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['cuts.csv'], 'older']);
  writeOutput(path, Buffer.from('newer'));
  expect(readFileSync(path, 'utf8')).toBe('newer');
});
