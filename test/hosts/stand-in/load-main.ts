/** Loaded by Node itself, past Vitest, so that the built files run as they are and `electron` never reaches the package. */
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export async function loadMain(electron: object, appFolder: string): Promise<void> {
  const { main } = JSON.parse(readFileSync(join(appFolder, 'package.json'), 'utf8'));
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
    await import(`${pathToFileURL(join(appFolder, main))}?${run}`);
  } finally {
    hooks.deregister();
    Reflect.deleteProperty(globalThis, run);
  }
}
