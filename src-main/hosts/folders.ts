import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import envPaths from 'env-paths';

/** A path inside the package, whether this code runs from its source or from dist/. */
export function packagePath(...parts: string[]): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && folder !== dirname(folder)) folder = dirname(folder);
  return join(folder, ...parts);
}

export const rendererFolder = (): string => packagePath('dist', 'renderer');

export const foldersOf = (data: string): { data: string; migrations: string } => ({
  data,
  migrations: packagePath('migrations'),
});

/** Where the shop's data lives. The window and `slabline serve` share it. */
export function dataFolder(chosen?: string): string {
  return resolve(chosen || process.env.SLABLINE_DATA || envPaths('slabline', { suffix: '' }).data);
}
