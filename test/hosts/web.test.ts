import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request, type IncomingMessage, type RequestOptions } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { BODY_LIMIT } from '../../src-main/hosts/web/guards.ts';
import { startWebHost } from '../../src-main/hosts/web/server.ts';
import type { Solve } from '../../src-main/shop/solver/types.ts';
import { emptyPlan, TestShop } from '../shop/test-shop.ts';
import { tempFolder } from '../store/folders.ts';

const TOKEN = 'f00d';
const SIGNED = { 'x-slabline-token': TOKEN };

async function startSite(solve?: Solve) {
  const rendererFolder = join(tempFolder(), 'renderer');
  mkdirSync(rendererFolder);
  writeFileSync(join(rendererFolder, 'index.html'), '<head></head><body></body>');
  writeFileSync(join(rendererFolder, 'the app.js'), 'export {}');
  writeFileSync(`${rendererFolder}-private.txt`, 'private');
  const shop = new TestShop(solve);
  const log = { note: vi.fn(), problem: vi.fn(), fault: vi.fn() };
  const host = await startWebHost({ shop: shop.shop, token: TOKEN, rendererFolder, log }, 0);
  onTestFinished(host.close);

  // Not fetch, which would tidy the path and the Host header.
  async function open(path: string, options: RequestOptions = {}, body?: string): Promise<IncomingMessage> {
    return (await once(request(host.url, { path, ...options }).end(body), 'response'))[0];
  }
  async function post(name: string, body: string, headers: Record<string, string> = SIGNED) {
    const response = await open(`/api/${name}`, { method: 'POST', headers }, body);
    return { status: response.statusCode, ...JSON.parse(await text(response)) };
  }
  return { shop, host, log, open, post };
}

describe('pages', () => {
  it('carry the token and a content security policy, on the loopback address', async () => {
    const { host, open } = await startSite();
    expect(host.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    const page = await open('/');
    expect(await text(page)).toContain(`<meta name="slabline-token" content="${TOKEN}">`);
    expect(page.headers['content-security-policy']).toContain("default-src 'self'");
    expect((await open('/the%20app.js')).headers['content-type']).toContain('text/javascript');
  });

  it.each(['/../renderer-private.txt', '/..%2frenderer-private.txt', '/..%5crenderer-private.txt', '/%00', '/%'])(
    'come from their own folder only: %s',
    async (path) => expect((await (await startSite()).open(path)).statusCode).toBe(404),
  );

  it('are not given to a foreign Host', async () => {
    const page = await (await startSite()).open('/', { headers: { host: 'other.example' } });
    expect(page.statusCode).toBe(403);
    expect(await text(page)).not.toContain(TOKEN);
  });
});

describe('calls', () => {
  it('reach the handlers, and bring back results and refusals', async () => {
    const { post, host } = await startSite();
    const created = await post('orders.create', 'null', { ...SIGNED, origin: new URL(host.url).origin });
    expect(created).toMatchObject({ ok: true, value: { number: '1001' } });
    expect(await post('orders.get', '{"id":9}')).toMatchObject({ ok: false, error: { code: 'not-found' } });
    expect(await post('orders.get', '{id')).toMatchObject({ status: 400, error: { code: 'invalid-input' } });
  });

  it.each([
    ['no token', {}],
    ['a wrong token', { 'x-slabline-token': 'f00e' }],
    ['a foreign Origin', { ...SIGNED, origin: 'http://other.example' }],
    ['the Origin of another port', { ...SIGNED, origin: 'http://127.0.0.1:1' }],
    ['the Origin of a sandboxed page', { ...SIGNED, origin: 'null' }],
    ['a Host that only begins like ours', { ...SIGNED, host: 'localhost.other.example' }],
    ['a foreign Host', { ...SIGNED, host: 'other.example' }],
  ])('with %s are refused and change nothing', async (_, headers) => {
    const { post, shop } = await startSite();
    expect(await post('orders.create', 'null', headers)).toMatchObject({ status: 403, error: { code: 'forbidden' } });
    expect(await shop.ask('orders.list', null)).toEqual([]);
  });

  it('must be posted, and within the size limit', async () => {
    const { post, open, shop } = await startSite();
    expect((await open('/api/orders.create', { headers: SIGNED })).statusCode).toBe(405);
    const oversized = await post('orders.create', 'null'.padEnd(BODY_LIMIT + 1));
    expect(oversized).toMatchObject({ status: 413, error: { code: 'too-large' } });
    expect(await shop.ask('orders.list', null)).toEqual([]);
  });

  it.each([
    [413, SIGNED],
    [403, {}],
  ])('whose body never ends are answered %i, and cut off', async (status, headers) => {
    const { host, post } = await startSite();
    const endless = request(host.url, { path: '/api/orders.create', method: 'POST', headers }).on('error', () => {});
    endless.write(' '.repeat(BODY_LIMIT + 1));
    const trickle = setInterval(() => endless.write(' '), 100);
    onTestFinished(() => clearInterval(trickle));
    const [response] = await once(endless, 'response');
    expect(response.statusCode).toBe(status);
    await new Promise((resolve) => response.socket.on('close', resolve));
    expect(await post('orders.list', 'null')).toMatchObject({ ok: true, value: [] });
  });

  it("that report a page's fault need the token, and must be short", async () => {
    const { post, log } = await startSite();
    expect(await post('page-fault', 'unsigned', {})).toMatchObject({ status: 403 });
    expect(await post('page-fault', 'long'.repeat(20_000))).toMatchObject({ status: 413 });
    expect(await post('page-fault', 'TypeError')).toMatchObject({ ok: true });
    expect(log.problem.mock.calls).toEqual([['Page: TypeError']]);
  });
});

describe('events', () => {
  it('need the token, and our own Origin', async () => {
    const { open } = await startSite();
    expect((await open('/api/events?token=')).statusCode).toBe(403);
    const foreign = { headers: { origin: 'http://other.example' } };
    expect((await open(`/api/events?token=${TOKEN}`, foreign)).statusCode).toBe(403);
  });

  it("tell of a run's progress, and of its end when the host closes", async () => {
    const untilStopped: Solve = async (job, { onPlan, signal }) => {
      onPlan!(emptyPlan(job));
      await once(signal!, 'abort');
      return emptyPlan(job);
    };
    const { open, shop, host } = await startSite(untilStopped);
    const stream = await open(`/api/events?token=${TOKEN}`);
    let heard = '';
    const cutOff = once(
      stream.setEncoding('utf8').on('data', (chunk) => (heard += chunk)),
      'error',
    );
    await shop.ask('planning.start', { ...(await shop.ask('shop.loadExample', null)), kind: 'roll' });
    await Promise.all([host.close(), cutOff]);
    expect(heard.match(/(?<=^data: ).*/gm)!.map((data) => JSON.parse(data))).toMatchObject([
      { type: 'data.changed', revision: 1, changed: ['orders', 'stock'] },
      { type: 'planning.progress', run: { plan: { status: 'partial' } } },
      { type: 'planning.ended', saved: { id: 1 }, revision: 2, changed: ['plans'] },
    ]);
  });
});
