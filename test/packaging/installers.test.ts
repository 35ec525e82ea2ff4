import { execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { isBuiltin } from 'node:module';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { loadImage } from '@napi-rs/canvas';
import { Packager } from 'electron-builder';
import { expect, it, onTestFinished } from 'vitest';
import config from '../../electron.config.ts';
import manifest from '../../package.json' with { type: 'json' };
import { packagePath } from '../../src-main/hosts/folders.ts';
import { installedBinary } from '../../src-main/launcher/electron-binary.ts';
import { tempFolder } from '../store/folders.ts';
import { expectToPlanAndPrint, expectToRunAShop } from './exercise.ts';
import { packagedFiles } from './packaged-files.ts';

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort();

/** Covers the shell's too, which cannot be started here. */
function expectImportsToResolve(app: string) {
  const code = filesIn(join(app, 'dist')).filter((file) => /^[^/]+\.js$/.test(file));
  const imports = code.flatMap((file) => [
    ...readFileSync(join(app, 'dist', file), 'utf8').matchAll(/(?:^import (?:.* from )?|\bimport\()"([^."][^"]*)"/gm),
  ]);
  const names = [...new Set(imports.map(([, name]) => name))].filter((name) => name !== 'electron' && !isBuiltin(name));
  expect(names).toEqual(expect.arrayContaining(['better-sqlite3', 'highs', 'pdfkit']));
  const script = `for (const name of ${JSON.stringify(names)}) fs.statSync(new URL(import.meta.resolve(name)))`;
  const resolved = spawnSync(process.execPath, ['--input-type=module', '-e', script], { cwd: app, encoding: 'utf8' });
  expect(resolved).toMatchObject({ status: 0, stderr: '' });
}

const HERE = [process.platform, process.arch];
const OTHERS = [
  ['win32', 'x64'],
  ['darwin', 'arm64'],
  ['linux', 'x64'],
].filter(([system]) => system !== process.platform && process.platform !== 'win32');

it.each([HERE, ...OTHERS])('packs the whole app for %s %s, and nothing needless', async (system, arch) => {
  const app = await packagedFiles(system, arch);
  expect(readdirSync(app).sort()).toEqual(['LICENSE', 'assets', 'dist', 'migrations', 'node_modules', 'package.json']);
  for (const folder of manifest.files) expect(filesIn(join(app, folder))).toEqual(filesIn(packagePath(folder)));
  const files = filesIn(app);
  expect(files).toContain(manifest.main);
  expect(files.filter((file) => /\.(node|c|exe)$|bin\/node$/.test(file))).toEqual([
    `node_modules/better-sqlite3/prebuilds/${system}-${arch}.node`,
  ]);
  const megabytes = files.reduce((sum, file) => sum + statSync(join(app, file)).size, 0) / 1e6;
  console.log(`${system} ${arch}: ${files.length} files, ${megabytes.toFixed(1)} MB`);
  expect(megabytes).toBeLessThan(25);
  expectImportsToResolve(app);

  if (system !== process.platform) return;
  const copy = { command: [process.execPath, join(app, manifest.bin.slabline)], folder: app, env: process.env };
  await expectToPlanAndPrint(copy);
  await expectToRunAShop(copy);
});

it('has a configuration that electron-builder loads and accepts, as it would not a misspelt one', async () => {
  const validate = (config) => new Packager({ projectDir: packagePath(), config }).validateConfig();
  await validate('electron.config.ts');
  await expect(validate({ ...config, win: { icons: 'icon.png' } })).rejects.toThrow(/Invalid config.*win/s);
  await expect(validate({ ...config, npmRebuild: 'no' })).rejects.toThrow(/Invalid config.*npmRebuild/s);
});

it("makes an AppImage with the static runtime, since electron-builder's default needs libfuse2", () => {
  expect(config.toolsets.appimage).toMatch(/^[1-9]/);
});

it("names the glibc that SQLite's binaries need", () => {
  const binaries = ['x64', 'arm64'].map((arch) =>
    packagePath(`node_modules/better-sqlite3/prebuilds/linux-${arch}.node`),
  );
  const needs = binaries.flatMap((file) => [...readFileSync(file, 'latin1').matchAll(/GLIBC_2\.(\d+)/g)]);
  const newest = Math.max(...needs.map(([, minor]) => Number(minor)));
  expect(readFileSync(packagePath('docs', 'installing.md'), 'utf8')).toContain(`glibc 2.${newest} or later`);
});

it('has an icon that fills the largest size that any system shows', async () => {
  const { width, height } = await loadImage(packagePath(config.icon));
  expect([width, height]).toEqual([1024, 1024]);
});

it.skipIf(installedBinary(packagePath('node_modules', 'electron')))(
  "says why there is no installer when Electron's download is refused",
  async () => {
    const server = createServer((_, response) => response.writeHead(403).end()).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const env = { ELECTRON_MIRROR: `http://127.0.0.1:${server.address().port}/`, electron_config_cache: tempFolder() };
    const step = packagePath('src-main', 'launcher', 'need-electron.ts');
    await expect(promisify(execFile)(process.execPath, [step], { env })).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^No installer can be built: Electron's binary could not be downloaded \(.*403/),
    });
  },
);
