import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const hasDisplay = (platform: NodeJS.Platform, env: NodeJS.ProcessEnv): boolean =>
  platform === 'darwin' || platform === 'win32' || !!(env.DISPLAY || env.WAYLAND_DISPLAY);

/** Looks in the `electron` package's folder without importing it, which would block on a download. */
export function installedBinary(electronFolder: string): string | null {
  const note = join(electronFolder, 'path.txt');
  if (!existsSync(note)) return null;
  const binary = join(electronFolder, 'dist', readFileSync(note, 'utf8').trim());
  return existsSync(binary) ? binary : null;
}

/**
 * Runs the package's own installer until it ends or `patience` runs out. A slow download then carries on behind
 * the app, for the next start, and ends with this process.
 */
export function downloadBinary(electronFolder: string, patience: AbortSignal): Promise<'ended' | 'slow'> {
  const installer = spawn(process.execPath, [join(electronFolder, 'install.js')], { stdio: 'ignore' });
  process.once('exit', () => installer.kill());
  return new Promise((resolve) => {
    installer.on('error', () => resolve('ended')).on('exit', () => resolve('ended'));
    patience.addEventListener('abort', () => {
      installer.unref();
      resolve('slow');
    });
  });
}
