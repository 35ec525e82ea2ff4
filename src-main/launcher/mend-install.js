// Puts right what npm gets wrong whenever the dependencies change. It is JavaScript because any Node may run it.
/* eslint-disable @typescript-eslint/explicit-function-return-type */
import { execSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/**
 * better-sqlite3 ships its binaries and says "gypfile": false, but npm leaves that field out of the lockfile.
 * npm 10's `npm ci` then runs node-gyp, which fails without Python and a compiler.
 */
function keepNodeGypOut() {
  const lock = existsSync('package-lock.json') ? readJson('package-lock.json') : undefined;
  const sqlite = lock?.packages['node_modules/better-sqlite3'];
  if (!sqlite || sqlite.gypfile === false) return;
  sqlite.gypfile = false;
  delete sqlite.hasInstallScript;
  writeFileSync('package-lock.json', `${JSON.stringify(lock, null, 2)}\n`);
}

/** As npm 10 drops the other systems' Node packages, it deletes the `node` command that our scripts run on. */
function linkOwnNode() {
  const names = Object.keys(readJson('package.json').optionalDependencies);
  const installed = names.find((name) => existsSync(`node_modules/${name}/bin`));
  if (installed && !existsSync('node_modules/.bin/node')) execSync(`npm rebuild ${installed}`);
}

keepNodeGypOut();
linkOwnNode();
