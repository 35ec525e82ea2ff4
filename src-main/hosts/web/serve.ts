import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { badInput } from '../../domain/faults/input-error.ts';
import { canRunSqlite } from '../../shop/standalone/runtime.ts';
import { dataFolder, rendererFolder } from '../folders.ts';
import { openLog } from '../log.ts';
import { rerunUnderNewerNode } from './newer-node.ts';
import { startWebHost } from './server.ts';
import { closeOnShutdown } from './shutdown.ts';

/** Serves the app until the process is asked to end. Throws an InputError for what the user can put right. */
export async function serve(options: { port?: number; data?: string }): Promise<void> {
  if (!canRunSqlite()) return rerunUnderNewerNode();
  if (!existsSync(join(rendererFolder(), 'index.html'))) {
    throw badInput('', 'The screens are not built yet. Run "npm run build" first.');
  }
  // Loaded only now, since an older Node may not even parse SQLite's package.
  const { openShopIn } = await import('../open-shop.ts');
  const data = dataFolder(options.data);
  const log = openLog(data, 'serve');
  const site = { token: randomBytes(32).toString('hex'), rendererFolder: rendererFolder(), log };
  const host = await startWebHost({ ...site, shop: openShopIn(data, log) }, options.port);
  const closed = closeOnShutdown(host.close);
  console.log(`Slabline is at ${host.url}\nData is kept in ${data}. Press Ctrl+C to stop.`);
  await closed;
  log.note('Closed');
}
