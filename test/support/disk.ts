import { execFileSync, spawnSync } from 'node:child_process';
import { onTestFinished } from 'vitest';

/** `prlimit` comes with every Linux. */
export const canFillDisk = spawnSync('prlimit', ['--version']).status === 0;

/**
 * Makes the kernel refuse a process every write past `bytes` of a file, until the function that is returned is called.
 * It needs no mount and no privilege. SQLite reports it as a failed write, where a real full disk is SQLITE_FULL.
 */
export function fillDisk({ pid = process.pid, bytes = 0 } = {}): () => void {
  const prlimit = (...flags: string[]) =>
    execFileSync('prlimit', ['--pid', String(pid), ...flags], { encoding: 'utf8' });
  const before = prlimit('--fsize', '--output=SOFT', '--noheadings').trim();
  const makeRoom = () => void prlimit(`--fsize=${before}:`);
  prlimit(`--fsize=${bytes}:`);
  if (pid === process.pid) onTestFinished(makeRoom);
  return makeRoom;
}
