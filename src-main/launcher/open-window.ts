import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { downloadBinary, installedBinary } from './electron-binary.ts';

const DOWNLOAD_PATIENCE_MS = 20_000;
/** A failure this soon means that no window opened: a library is missing, say, or the sandbox is refused. */
const STARTUP_MS = 10_000;

/** Runs the app in Electron until its window closes. Returns why it could not, or null. */
export async function runInWindow(electronFolder: string, args: string[]): Promise<string | null> {
  if (!installedBinary(electronFolder)) {
    console.log("Fetching Electron's binary…");
    const outcome = await downloadBinary(electronFolder, AbortSignal.timeout(DOWNLOAD_PATIENCE_MS));
    if (outcome === 'slow') return "Electron's binary is still downloading";
  }
  const binary = installedBinary(electronFolder);
  if (!binary) return "Electron's binary could not be downloaded";

  // Editors built on Electron pass this on to their terminals, and it would turn ours into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const startedAt = performance.now();
  const [status] = await once(spawn(binary, args, { stdio: 'inherit', env }), 'exit').catch(() => [1]);
  if (status !== 0 && performance.now() - startedAt < STARTUP_MS) return 'Electron could not open a window';
  process.exitCode = status ?? 1;
  return null;
}
