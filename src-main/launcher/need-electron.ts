/** The step of `npm run dist` that says why no installer can be made, where electron-builder would print a stack trace. */
import { spawnSync } from 'node:child_process';
import { packagePath } from '../hosts/folders.ts';

// It ends at once if the binary is installed.
const installer = packagePath('node_modules', 'electron', 'install.js');
const { status, stderr } = spawnSync(process.execPath, [installer], { encoding: 'utf8' });
if (status !== 0) {
  console.error(`No installer can be built: Electron's binary could not be downloaded (${stderr.split('\n')[0]}).`);
  console.error("It is not in the npm package, so this needs access to Electron's releases on github.com.");
  process.exitCode = 1;
}
