/** `npm start`: the window where one can be had, otherwise the same app in a browser. */
import { Command } from 'commander';
import { InputError } from '../domain/faults/input-error.ts';
import { packagePath } from '../hosts/folders.ts';
import { serve } from '../hosts/web/serve.ts';
import { hasDisplay } from './electron-binary.ts';
import { runInWindow } from './open-window.ts';

const { port, data } = new Command('npm start --')
  .option('--port <n>', 'port on 127.0.0.1, if there is no window', Number)
  .option('--data <dir>', "folder of the shop's database")
  .parse()
  .opts<{ port?: number; data?: string }>();

const obstacle = hasDisplay(process.platform, process.env)
  ? await runInWindow(packagePath('node_modules', 'electron'), [packagePath(), ...(data ? [`--data=${data}`] : [])])
  : 'There is no display for a window';

if (obstacle) {
  console.log(`${obstacle}, so Slabline runs in your browser instead.`);
  await serve({ port, data }).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    console.error(`slabline: ${error.message}`);
    process.exitCode = 2;
  });
}
