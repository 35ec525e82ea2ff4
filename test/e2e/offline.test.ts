import { execFile } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, vi } from 'vitest';
import { tempFolder } from '../store/folders.ts';
import { eventually, test } from './support/fixture.ts';
import { finishSlab, openFirstPlan } from './support/floor.ts';
import { givePhoto } from './support/photos.ts';
import { button, goTo, planAll } from './support/screens.ts';
import { seed } from './support/seed.ts';
import { chooseFile, inDialog } from './support/transfers.ts';

/** Watches every Node process that is started from now on. */
function watchBackend(): () => string[] {
  const notes = join(tempFolder(), 'notes');
  writeFileSync(notes, '');
  vi.stubEnv('SLABLINE_NETWORK_NOTES', notes);
  vi.stubEnv('NODE_OPTIONS', `--import=${new URL('../support/watch-network.ts', import.meta.url)}`);
  onTestFinished(() => void vi.unstubAllEnvs());
  return () => [...new Set(readFileSync(notes, 'utf8').trim().split('\n'))].toSorted();
}

/** The origins that the browser's pages ask for, or would have asked for but for their content security policy. */
async function watchPages(context): Promise<() => Promise<string[]>> {
  const origins = new Set<string>();
  const note = (url: string) => /^(http|ws)/.test(url) && origins.add(new URL(url).origin);
  context.on('request', (request) => note(request.url()));
  context.on('page', (page) => page.on('websocket', (socket) => note(socket.url())));
  await context.exposeFunction('noteBlocked', note);
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ blockedURI }) => globalThis.noteBlocked(blockedURI)),
  );
  return async () => [...origins];
}

async function ownServer(): Promise<string> {
  const server = createServer((_, response) => response.end('here'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test("a whole day's work makes no network request, from the page, the backend or a worker", async ({ app }) => {
  const [backendNotes, origins] = [watchBackend(), await watchPages(app.page.context())];
  await app.stopServer();
  await app.startServer();
  await seed(app, { stock: [2900, 1800], orders: { Hotel: [['Top', 4, 2400, 700]] } });
  await givePhoto(app, (await app.call('materials.list', null))[0].stock[0].id);
  const { page } = app;
  const download = (start) => Promise.all([page.waitForEvent('download'), start()]);

  await chooseFile(page, 'list.csv', 'Order,Label,Length,Width,Material\nBakery,Shelf,900,600,Carrara');
  await inDialog(page, 'Import').click();
  await page.getByText(/^Imported 1 row/).waitFor();
  await goTo(page, 'Stock');
  await planAll(page);
  await button(page, 'Release').click();
  await eventually(async () => (await app.call('plans.search', {})).rows[0].state).toBe('released');
  await download(() => page.keyboard.press('ControlOrMeta+p'));
  for (const what of ['pick-list', 'labels', 'dxf', 'csv']) await app.call('plans.file', { id: 1, what });
  await openFirstPlan(page);
  await finishSlab(page);
  for (const screen of ['History', 'Settings']) await goTo(page, screen);
  await download(() => page.keyboard.press('ControlOrMeta+b'));
  await app.stopServer();

  expect(await origins()).toEqual([new URL(page.url()).origin]);
  expect(backendNotes()).toEqual(['child started', 'child-worker started', 'main started', 'main-worker started']);
});

test('the watch on pages sees a request, and one that the policy blocks', async ({ app }) => {
  const context = app.page.context();
  const origins = await watchPages(context);
  const [visited, blocked] = [await ownServer(), await ownServer()];
  const page = await context.newPage();
  await page.goto(visited);
  await page.goto(app.page.url());
  expect(await page.evaluate((url) => fetch(url, { mode: 'no-cors' }).catch(() => 'blocked'), blocked)).toBe('blocked');
  await eventually(origins).toEqual([visited, new URL(page.url()).origin, blocked]);
});

test('the watch on the backend sees HTTP, UDP and DNS, in a worker too', async () => {
  const [notes, url, udp] = [watchBackend(), await ownServer(), createSocket('udp4')];
  await once(udp.bind(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void udp.close());
  const { port } = udp.address();
  const script = join(tempFolder(), 'talkative.mjs');
  writeFileSync(
    script,
    `import { createSocket } from 'node:dgram';
    import { Resolver } from 'node:dns';
    import { isMainThread, Worker } from 'node:worker_threads';
    if (isMainThread) new Worker(new URL(import.meta.url));
    await (await fetch('${url}')).text();
    const socket = createSocket('udp4').bind(0, '127.0.0.1');
    socket.send('hello', ${port}, '127.0.0.1', () => socket.close());
    const resolver = new Resolver();
    resolver.setServers(['127.0.0.1:${port}']);
    resolver.resolve4('slabline.test', () => {});
    resolver.cancel();`,
  );
  await promisify(execFile)(process.execPath, [script]);
  const uses = ['dgram.send', 'dns.resolve4', 'global.fetch', 'net.connect', 'started'];
  expect(notes()).toEqual(['main', 'main-worker'].flatMap((thread) => uses.map((use) => `${thread} ${use}`)));
});
