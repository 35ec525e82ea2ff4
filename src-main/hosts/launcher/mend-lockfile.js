// better-sqlite3 ships its binaries and says "gypfile": false, but npm leaves that field out of the lockfile.
// npm 10's `npm ci` then runs node-gyp, which fails without Python and a compiler. This puts the field back
// whenever the dependencies change. It is JavaScript because it may run before the project's own Node is installed.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const file = new URL('../../../package-lock.json', import.meta.url);
const lock = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
const sqlite = lock?.packages['node_modules/better-sqlite3'];
if (sqlite && sqlite.gypfile !== false) {
  sqlite.gypfile = false;
  delete sqlite.hasInstallScript;
  writeFileSync(file, `${JSON.stringify(lock, null, 2)}\n`);
}
