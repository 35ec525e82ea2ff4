import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { packagePath } from '../../src-main/hosts/folders.ts';

const lockfile = readFileSync(packagePath('package-lock.json'), 'utf8');
const { packages } = JSON.parse(lockfile);

it('keeps node-gyp out of `npm ci`, so that no compiler is needed', () => {
  expect(packages['node_modules/better-sqlite3'].gypfile, 'Run "npm run dependencies"').toBe(false);
});

it('ties the lockfile to no registry', () => {
  expect(lockfile, 'Set omit-lockfile-registry-resolved in npm').not.toContain('"resolved"');
});

it('has a Node for each system and processor, and no other optional dependency', () => {
  const nodes = Object.keys(packages[''].optionalDependencies).map((name) => packages[`node_modules/${name}`]);
  expect(nodes.map(({ os, cpu, bin }) => `${os} ${cpu} ${bin.node}`).sort()).toEqual([
    'darwin arm64 bin/node',
    'darwin x64 bin/node',
    'linux arm64 bin/node',
    'linux x64 bin/node',
    'win32 arm64 bin/node.exe',
    'win32 x64 bin/node.exe',
  ]);
});
