/** Installs Slabline as its users do, with this machine's own Node and npm. It needs the registry, and Linux or macOS. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { packagePath } from '../../src-main/hosts/folders.ts';
import { canRunSqlite } from '../../src-main/store/runtime.ts';
import { tempFolder } from '../store/folders.ts';
import { expectToPlanAndPrint, expectToRunAShop, run, type Copy } from './exercise.ts';

/** Without what `npm run` and the test runner have added. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|NODE(_ENV|_PATH)?$)/.test(name))),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

function shell(cwd: string, program: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  return stdout.trim();
}

function newProject() {
  const project = tempFolder();
  writeFileSync(join(project, 'package.json'), '{}');
  return project;
}

function installLocally(source: string, flags: string[] = [], npm = 'npm'): Copy {
  const project = newProject();
  shell(project, npm, 'install', source, ...flags);
  const modules = join(project, 'node_modules');
  return { command: [join(modules, '.bin', 'slabline')], folder: join(modules, 'slabline'), env };
}

function installGlobally(source: string): Copy {
  const prefix = tempFolder();
  shell(tempFolder(), 'npm', 'install', '--global', '--prefix', prefix, source);
  return { command: [join(prefix, 'bin', 'slabline')], folder: join(prefix, 'lib', 'node_modules', 'slabline'), env };
}

async function expectToWork(copy: Copy) {
  await expectToPlanAndPrint(copy);
  await expectToRunAShop(copy);
}

const [ownVersion, ownNodeApi] = shell('.', 'node', '-p', '`${process.version} ${process.versions.napi}`').split(' ');

describe(`the tarball, on Node ${ownVersion}`, () => {
  let tarball: string;
  beforeAll(() => {
    const folder = mkdtempSync(join(tmpdir(), 'slabline-'));
    shell(packagePath(), 'npm', 'pack', '--pack-destination', folder);
    tarball = join(folder, readdirSync(folder)[0]);
    return () => rmSync(folder, { recursive: true });
  });

  it('works when installed globally', () => expectToWork(installGlobally(tarball)));

  it('works in a project that runs no install script', () =>
    expectToWork(installLocally(tarball, ['--ignore-scripts'])));

  it('needs no compiler under npm 10, which comes with Node 20', async () => {
    const tools = newProject();
    shell(tools, 'npm', 'install', 'npm@10');
    const copy = installLocally(tarball, [], join(tools, 'node_modules', '.bin', 'npm'));
    expect(readdirSync(join(copy.folder, '..', 'better-sqlite3'))).not.toContain('build');
    await expectToWork(copy);
  });

  it('plans without a Node of its own, and says why the database cannot run', async () => {
    const copy = installLocally(tarball);
    const names = Object.keys(manifest.optionalDependencies);
    const binary = names.map((name) => join(copy.folder, '..', name, 'bin', 'node')).find(existsSync)!;
    const expectRefusal = (cause: string) => {
      for (const command of ['serve', 'restore']) {
        const stderr = expect.stringMatching(`^slabline: .*needs Node 22.14 or later.*${cause}.*\n$`);
        expect(run(copy, command, '--data', tempFolder())).toMatchObject({ status: 2, stderr });
      }
    };
    rmSync(binary);
    await expectToPlanAndPrint(copy);
    if (canRunSqlite(ownNodeApi)) return expectToRunAShop(copy);
    expectRefusal('was not installed');
    writeFileSync(binary, '#!/bin/sh\nexit 1\n', { mode: 0o755 });
    expectRefusal('does not run on this computer');
  });
});

describe(`a git URL of the last commit, on Node ${ownVersion}`, () => {
  const url = `git+${pathToFileURL(packagePath())}`;

  it('works when installed globally', () => expectToWork(installGlobally(url)));

  it('works in a project', () => expectToWork(installLocally(url)));
});
