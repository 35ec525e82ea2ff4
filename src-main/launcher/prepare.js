// npm's `prepare` step, from which an install from a git URL gets its build. npm also takes this step for
// `npx slabline` in a checkout, so a build that is there is left alone. It is JavaScript because any Node may run it.
/* eslint-disable @typescript-eslint/explicit-function-return-type */
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join, sep } from 'node:path';

const { npm_config_cache: cache = '', npm_config_global_prefix: prefix = '' } = process.env;
const here = realpathSync('.');
const isNpmsClone = existsSync(cache) && here.startsWith(realpathSync(cache) + sep);
const npm = (command) => execSync(`npm ${command} --global=false --location=project`, { stdio: 'inherit' });

/**
 * `npm install -g GIT-URL` passes its -g on to the install that should give the clone its build tools. That one links
 * the clone in place of the package instead, and the clone is then deleted. The entry in `bundleDependencies` belongs
 * to this repair: it makes npm wait for the package before it unpacks the dependencies into the same folder.
 */
function undoGlobalLink() {
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'slabline');
  if (!existsSync(installed) || realpathSync(installed) !== here) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

function build() {
  if (existsSync('node_modules/vite')) npm('run --silent build');
  // This comes back here, with the tools in place.
  else if (isNpmsClone) npm('ci --include=dev --include=optional');
  else console.error('Slabline is not built, since its build tools are not installed. "npm ci" does both.');
}

if (isNpmsClone) undoGlobalLink();
if (!existsSync('dist/slabline.js') || !existsSync('dist/renderer/index.html')) build();
