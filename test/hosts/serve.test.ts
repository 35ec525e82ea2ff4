import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { packagePath } from '../../src-main/hosts/folders.ts';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import { tempFolder } from '../store/folders.ts';
import { launch } from './launch.ts';

const SERVE = [packagePath('dist', 'slabline.js'), 'serve'];
const NODE = process.execPath;

/** A Node on this machine that is too old for SQLite's binding, if there is one. */
const oldNode = (process.env.PATH ?? '')
  .split(delimiter)
  .map((folder) => join(folder, 'node'))
  .find((node) => existsSync(node) && spawnSync(node, ['-p', 'process.versions.napi']).stdout?.toString() === '9\n');

const refusalOf = (...args: string[]) => spawnSync(NODE, [...SERVE, ...args], { encoding: 'utf8' });

it.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'] as const)(
  'closes cleanly on %s during a run, and has the plan after a restart',
  async (signal) => {
    const data = tempFolder();
    const first = await launch([NODE, ...SERVE, '--data', data]);
    await first.call('settings.save', { ...DEFAULT_SETTINGS, seconds: 3600 });
    await first.call('planning.start', { ...(await first.call('shop.loadExample')), kind: 'slab' });
    expect(await first.stop(signal)).toBe(0);
    expect(readdirSync(data).filter((name) => name !== 'backups' && name !== 'logs')).toEqual(['slabline.db']);

    const second = await launch([NODE, ...SERVE], { ...process.env, SLABLINE_DATA: data });
    expect(second.token).not.toBe(first.token);
    expect(await second.call('plans.list')).toMatchObject([{ kind: 'slab' }]);
  },
);

it('exits 2 with the cause when the port is taken or the data folder is unusable', async () => {
  const data = tempFolder();
  const { port } = new URL((await launch([NODE, ...SERVE, '--data', data])).url);
  expect(refusalOf('--data', data, '--port', port)).toMatchObject({
    status: 2,
    stderr: `slabline: --port: ${port} is in use; choose another, or leave it out\n`,
  });
  const file = join(data, 'a-file');
  writeFileSync(file, '');
  expect(refusalOf('--data', file)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${file} cannot be used`),
  });
});

it.skipIf(!oldNode)("moves from an old Node to the package's own, and ends with it", async () => {
  const app = await launch([oldNode!, ...SERVE, '--data', tempFolder()]);
  expect(await app.call('shop.status')).toEqual({ empty: true });
  expect(await app.stop()).toBe(0);
  await expect(fetch(app.url)).rejects.toThrow();
});

it.runIf(process.platform === 'linux')('npm start says that there is no display, and serves instead', async () => {
  const start = packagePath('src-main', 'launcher', 'start.ts');
  const app = await launch([NODE, start, '--data', tempFolder()], { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' });
  expect(app.output).toMatch(/^There is no display.*\nSlabline is at http:\/\/127\.0\.0\.1:/);
  expect(await app.call('shop.status')).toEqual({ empty: true });
});
