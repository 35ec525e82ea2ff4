/** Loaded by Node itself, past Vitest, so that the built files run as they are and `electron` never reaches the package. */
import { randomUUID } from 'node:crypto';
import { registerHooks } from 'node:module';

const MAIN = new URL('../../../dist/electron-main.js', import.meta.url);

export async function loadMain(electron: object): Promise<void> {
  const run = randomUUID();
  Reflect.set(globalThis, run, electron);
  const source = `export const { ${Object.keys(electron)} } = globalThis['${run}'];`;
  const hooks = registerHooks({
    resolve: (specifier, context, next) =>
      specifier === 'electron'
        ? { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true }
        : next(specifier, context),
  });
  try {
    await import(`${MAIN}?${run}`);
  } finally {
    hooks.deregister();
    Reflect.deleteProperty(globalThis, run);
  }
}
