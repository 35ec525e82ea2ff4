import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

/** Apart from `npm test`: `install` needs the npm registry and takes minutes, and `executable` needs `npm run dist`. */
const CHECKS = ['install', 'executable'];
const IN_A_BROWSER = ['test/e2e/**/*.test.ts', 'test/packaging/desktop-app.test.ts'];

const within = (ms: number) => ({ testTimeout: ms, hookTimeout: ms });

/** V8 can crash as it frees WebAssembly that ended threads have shared, and each thread strips our types with some. */
const execArgv = ['--no-wasm-code-gc'];

/** Tests start hundreds of commands and threads, which then compile our code only once. */
const env = { NODE_COMPILE_CACHE: join(import.meta.dirname, 'node_modules', '.cache', 'node') };

const projects = [
  { name: 'node', include: ['test/**/*.test.ts'], exclude: IN_A_BROWSER },
  { name: 'screens', include: IN_A_BROWSER, globalSetup: 'test/e2e/support/browser-setup.ts' },
].map((test) => ({ test: { ...test, execArgv, env, ...within(120_000) } }));

/** One more than the cores, since a test of the screens or of a command spends much of its time waiting. */
const maxWorkers = Math.min(availableParallelism() + 1, 8);

export default defineConfig(({ mode }) => ({
  test: CHECKS.includes(mode)
    ? { include: [`test/packaging/${mode}.check.ts`], ...within(900_000) }
    : { projects, maxWorkers },
}));
