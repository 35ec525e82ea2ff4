import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { reportFault } from '../../src-main/domain/faults/fault-report.ts';
import { packagePath } from '../../src-main/hosts/folders.ts';
import { ENTRY_LETTERS, LOG_BYTES, openLog } from '../../src-main/hosts/log.ts';
import { openShopIn } from '../../src-main/hosts/open-shop.ts';
import { tempFolder } from '../store/folders.ts';

function startLog(data = tempFolder()) {
  const log = openLog(data, 'serve');
  onTestFinished(() => void process.removeAllListeners('uncaughtExceptionMonitor'));
  return { data, log, read: () => readFileSync(log.file, 'utf8') };
}

it("reports where an error arose, and none of the shop's words", () => {
  const cause = Object.assign(new Error("ENOSPC: open 'Hotel.pdf'"), { code: 'ENOSPC', syscall: 'open' });
  const report = reportFault(new Error('No room for\n    at Hotel (lobby)', { cause }));
  expect(report).toMatch(/^Error\n +at .*log\.test\.ts[^]*Caused by Error: ENOSPC: open\n/);
  expect(report).not.toContain('Hotel');
  expect(reportFault(new TypeError("Cannot read properties of null (reading 'D'Or Hotel')"))).toMatch(
    /^TypeError: Cannot read properties of null \(reading …\)\n/,
  );
  expect(reportFault('Hotel')).toBe('A thrown string');
});

it('keeps two files of a limited size, and a repeated entry once', () => {
  const { data, log, read } = startLog();
  for (let entry = 0; entry < (3 * LOG_BYTES) / ENTRY_LETTERS; entry++) log.note(`${entry}`.padEnd(9000, '.'));
  log.problem('again');
  log.problem('again');
  expect(read().match(/again/g)).toHaveLength(1);
  const names = readdirSync(join(data, 'logs'));
  expect(names).toEqual(['serve.log', 'serve.old.log']);
  for (const name of names) expect(statSync(join(data, 'logs', name)).size).toBeLessThan(LOG_BYTES + 2 * ENTRY_LETTERS);
});

it('goes on when its folder cannot be made, or is taken away', () => {
  const { data, log } = startLog();
  rmSync(join(data, 'logs'), { recursive: true });
  writeFileSync(join(data, 'logs'), '');
  expect(() => log.note('lost')).not.toThrow();
  expect(() => startLog(join(data, 'logs')).log.fault('Lost', new Error())).not.toThrow();
});

it("hears of the shop's own faults, failed runs and storage faults, but not of refusals", async () => {
  const { data, log, read } = startLog();
  const shop = openShopIn(data, log, async function brokenSolver({ pieces }) {
    throw new Error(`Cannot place ${pieces[0].id}`);
  });
  onTestFinished(() => shop.close());
  await shop.call('orders.get', { id: 9 });
  expect(read()).not.toContain('[error]');

  await shop.call('orders.get', {
    get id() {
      throw new RangeError('Out of range');
    },
  });
  expect(read()).toMatch(/Unexpected: RangeError: Out of range\n +at /);

  const { orderIds } = (await shop.call('shop.loadExample', null)).value;
  await shop.call('planning.start', { orderIds, kind: 'slab' });
  await shop.call('planning.stop', null);
  expect(read()).toMatch(/Solver: Error\n +at brokenSolver[^]*Planning failed: planning-failed/);
  expect(read()).not.toContain('Cannot place');

  rmSync(join(data, 'backups'), { recursive: true, force: true });
  writeFileSync(join(data, 'backups'), '');
  expect(await shop.call('backups.create', null)).toMatchObject({ error: { code: 'storage' } });
  expect(read()).toMatch(/Storage: .*(EEXIST|ENOTDIR|not-a-folder)/);
});

it.each(['throw new TypeError("boom")', 'Promise.reject(new TypeError("boom"))'])(
  'hears what is uncaught: %s',
  (end) => {
    const data = tempFolder();
    const source = pathToFileURL(packagePath('src-main', 'hosts', 'log.ts'));
    const script = `(await import('${source}')).openLog(process.argv[1], 'serve'); setImmediate(() => { ${end} })`;
    expect(spawnSync(process.execPath, ['--input-type=module', '-e', script, data]).status).toBe(1);
    expect(readFileSync(join(data, 'logs', 'serve.log'), 'utf8')).toContain('Uncaught: TypeError: boom');
  },
);
