import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import manifest from '../../../package.json' with { type: 'json' };
import { badInput, InputError } from '../../domain/faults/input-error.ts';
import { canRunSqlite, NODE_NEEDED } from '../../shop/standalone/runtime.ts';
import { onShutdown } from './shutdown.ts';

/** Each optional dependency is Node for one kind of computer. npm installs the one that fits, and runs no script. */
function packagedNodes(): string[] {
  const { resolve } = createRequire(import.meta.url);
  return Object.keys(manifest.optionalDependencies).flatMap((name) => {
    try {
      return resolve(`${name}/bin/${process.platform === 'win32' ? 'node.exe' : 'node'}`);
    } catch {
      return [];
    }
  });
}

/** Asked of the binary itself, since it may not start at all: it needs a recent system, and on Linux glibc. */
const isSuitable = (node: string): boolean =>
  canRunSqlite(spawnSync(node, ['-p', 'process.versions.napi'], { encoding: 'utf8' }).stdout ?? '');

function noSuitableNode(tried: string[]): InputError {
  const ours = tried.length > 0 ? 'does not run on this computer' : 'is an optional dependency, and was not installed';
  const cause =
    `${NODE_NEEDED}, and this is Node ${process.versions.node}. ` +
    `The Node that comes with Slabline ${ours}. Install a newer Node and try again.`;
  return badInput('', cause);
}

/** Runs this same command under the Node that came with the package, and takes on its exit status. */
export async function rerunUnderNewerNode(): Promise<void> {
  const packaged = packagedNodes();
  const node = packaged.find(isSuitable);
  if (!node) throw noSuitableNode(packaged);
  const child = spawn(node, process.argv.slice(1), { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  // On Windows kill() ends a process outright; there it closes when the channel does.
  const stopListening = onShutdown(() =>
    process.platform === 'win32' ? child.connected && child.disconnect() : child.kill('SIGTERM'),
  );
  const [status] = (await once(child, 'exit').finally(stopListening)) as [number | null];
  process.exitCode = status ?? 1;
}
