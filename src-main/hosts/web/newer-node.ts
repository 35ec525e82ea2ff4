import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { InputError } from '../../domain/input-error.ts';
import { NODE_NEEDED } from '../../shop/runtime.ts';
import { onShutdown } from './shutdown.ts';

/** The binary of the `node` package, unless it is missing or is the one already running. */
function packagedNode(): string | null {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
    const binary = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
    return existsSync(binary) && realpathSync(binary) !== realpathSync(process.execPath) ? binary : null;
  } catch {
    return null;
  }
}

/** Runs this same command under the Node that came with the package, and takes on its exit status. */
export async function rerunUnderNewerNode(): Promise<void> {
  const node = packagedNode();
  if (!node) {
    const cause = `${NODE_NEEDED}, and this is Node ${process.versions.node}. Install a newer Node and try again.`;
    throw new InputError([{ field: '', cause }]);
  }
  const child = spawn(node, process.argv.slice(1), { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  // On Windows kill() ends a process outright; there it closes when the channel does.
  const stopListening = onShutdown(() =>
    process.platform === 'win32' ? child.connected && child.disconnect() : child.kill('SIGTERM'),
  );
  const [status] = (await once(child, 'exit').finally(stopListening)) as [number | null];
  process.exitCode = status ?? 1;
}
