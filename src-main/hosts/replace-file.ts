import { existsSync, renameSync } from 'node:fs';
import { join, parse } from 'node:path';
import { storageFaultOf } from '../domain/faults/storage-fault.ts';

/** Long enough for a virus scanner to let go of a new file. A viewer holds on for longer than anyone would wait. */
const PATIENCE = { tries: 6, pauseMs: 100 };

export const isHeldOpen = (error: unknown): boolean => storageFaultOf(error).cause === 'busy';

/** Gives a finished file the place of an older one. On Windows that fails while another program has either open. */
export function replaceFile(finished: string, path: string): void {
  for (let tries = 1; ; tries++) {
    try {
      return renameSync(finished, path);
    } catch (error) {
      if (!isHeldOpen(error) || tries === PATIENCE.tries) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PATIENCE.pauseMs);
    }
  }
}

/** `plan (2).pdf` for `plan.pdf`, or the next number that is free. */
export function freeNameBeside(path: string): string {
  const { dir, name, ext } = parse(path);
  for (let number = 2; ; number++) {
    const other = join(dir, `${name} (${number})${ext}`);
    if (!existsSync(other)) return other;
  }
}
