import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { mean, report } from './measure.ts';

const PLANS = 200;
/** V8 doubles its young generation up to a fixed size, which takes some 60 plans. */
const WARM_UP = 80;
const STRETCH = 40;
/** Long enough for every worker to have started, and to have loaded HiGHS. */
const STOP_AFTER_MS = 600;
const TELL_MEMORY = `data:text/javascript,
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('message', () => { gc(); process.send(process.memoryUsage()); });`;

async function startApp(data) {
  const args = ['--expose-gc', '--import', TELL_MEMORY, 'dist/slabline.js', 'serve', '--port', '0', '--data', data];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit', 'ipc'] });
  const [url] = /http:\S+/.exec(`${(await once(child.stdout, 'data'))[0]}`);
  const [, token] = /name="slabline-token" content="(\w+)"/.exec(await (await fetch(url)).text());
  // A window listens to the events, so they are written out as in use.
  void (await fetch(`${url}api/events?token=${token}`)).body.pipeTo(new WritableStream()).catch(() => {});
  return {
    async ask(name, input = null) {
      const sent = { method: 'POST', headers: { 'x-slabline-token': token }, body: JSON.stringify(input) };
      const { ok, value, error } = await (await fetch(`${url}api/${name}`, sent)).json();
      if (!ok) throw new Error(`${name}: ${error.message}`);
      return value;
    },
    memory: async () => (child.send('memory'), (await once(child, 'message'))[0]),
    stop: () => (child.disconnect(), once(child, 'exit')),
  };
}

/** Plans the example shop over and over in one `slabline serve`: slabs and rolls, stopped and ended, a tenth printed. */
export async function endurance() {
  const data = mkdtempSync(join(tmpdir(), 'slabline-bench-'));
  const app = await startApp(data);
  try {
    const { orderIds } = await app.ask('shop.loadExample');
    await app.ask('settings.save', { ...(await app.ask('settings.get')), seconds: 1 });
    const samples = [];
    for (let run = 0; run < WARM_UP + PLANS; run++) {
      await app.ask('planning.start', { orderIds, kind: run % 4 === 3 ? 'roll' : 'slab' });
      const stopAt = run % 5 === 0 ? Infinity : performance.now() + STOP_AFTER_MS;
      while (performance.now() < stopAt && (await app.ask('planning.current'))) await setTimeout(50);
      await app.ask('planning.stop');
      const plans = await app.ask('plans.list');
      if (plans.length !== run + 1) throw new Error(`Run ${run + 1} stored no plan`);
      if (run % 10 === 0) await app.ask('plans.pdf', { id: plans[0].id });
      samples.push(await app.memory());
    }
    for (const [field, name, most] of [
      ['rss', 'Resident memory', 10],
      ['heapUsed', 'Live heap', 2],
    ]) {
      const megabytes = (from) => mean(samples.slice(from, from + STRETCH).map((sample) => sample[field] / 2 ** 20));
      const [early, late] = [megabytes(WARM_UP), megabytes(samples.length - STRETCH)];
      report(`${name} after the first plan`, samples[0][field] / 2 ** 20, 'MB');
      report(`${name} after ${WARM_UP} to warm up`, early, 'MB');
      report(`Its growth over ${PLANS} more, first ${STRETCH} to last ${STRETCH}`, late - early, 'MB', { most });
    }
  } finally {
    await app.stop();
    rmSync(data, { recursive: true });
  }
}
