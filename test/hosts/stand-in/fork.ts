import childProcess, { type ChildProcess, type ForkOptions } from 'node:child_process';
import { syncBuiltinESMExports } from 'node:module';
import { onTestFinished } from 'vitest';

export interface Fork {
  runsAs: 'node' | 'app';
  child: ChildProcess;
  /** The type of each message that it has sent. */
  said: string[];
}

/**
 * Makes `fork` behave as Electron's does (lib/node/init.ts), for as long as the test lasts. Electron runs a script as
 * Node only if its path is a string, and refuses that when the runAsNode fuse is off. Any other path goes to Node's own
 * fork, which starts the executable: a second app, which finds the lock taken, wakes the first and quits.
 */
export function followForkRule({ runAsNode = true, onSecondApp = () => {} }): Fork[] {
  const forks: Fork[] = [];
  const nodeFork = childProcess.fork;

  function start(path: string | URL, args: string[], options: ForkOptions): Omit<Fork, 'said'> {
    if (typeof path !== 'string') {
      onSecondApp();
      return { runsAs: 'app', child: nodeFork(path, args, { ...options, execArgv: ['--eval', '0'] }) };
    }
    if (!runAsNode) throw new Error('The runAsNode fuse is off');
    return { runsAs: 'node', child: nodeFork(path, args, options) };
  }

  childProcess.fork = (path, args, options) => {
    const { runsAs, child } = Array.isArray(args) ? start(path, args, options ?? {}) : start(path, [], args ?? {});
    const said: string[] = [];
    forks.push({ runsAs, child: child.on('message', ({ type }) => said.push(type)), said });
    return child;
  };
  syncBuiltinESMExports();
  onTestFinished(() => {
    childProcess.fork = nodeFork;
    syncBuiltinESMExports();
  });
  return forks;
}
