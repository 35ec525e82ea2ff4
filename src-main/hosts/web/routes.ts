import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Failure, HandlerName, Result } from '../../shop/api.ts';
import { failure } from '../../shop/failure.ts';
import type { Shop } from '../../shop/shop.ts';
import type { Log } from '../log.ts';
import { readRendererFile, SAFE_HEADERS } from '../renderer-files.ts';
import { bodyLimit, isOwnRequest, isToken, LOOPBACK, readBody, withToken } from './guards.ts';

export interface Site {
  shop: Shop;
  token: string;
  rendererFolder: string;
  log?: Log;
}

const API = '/api/';
const FAULT_BYTES = 2 ** 16;

function send(response: ServerResponse, status: number, type: string, body: string | Buffer): void {
  response.writeHead(status, { ...SAFE_HEADERS, 'Content-Type': type }).end(body);
}

function sendResult(response: ServerResponse, status: number, result: Result<unknown>): void {
  send(response, status, 'application/json', JSON.stringify(result));
}

function refuse(response: ServerResponse, status: number, error: Failure): void {
  sendResult(response, status, { ok: false, error });
}

function streamEvents(shop: Shop, response: ServerResponse): void {
  response.writeHead(200, { ...SAFE_HEADERS, 'Content-Type': 'text/event-stream' }).write('retry: 1000\n\n');
  const unsubscribe = shop.subscribe((event) => {
    // Each progress event replaces the last, so a page that lags can miss some.
    if (event.type === 'planning.progress' && response.writableNeedDrain) return;
    response.write(`data: ${JSON.stringify(event)}\n\n`);
  });
  response.on('close', unsubscribe);
}

async function callHandler(
  shop: Shop,
  name: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const limitBytes = bodyLimit(name);
  const body = await readBody(request, limitBytes);
  if (body === null) return refuse(response, 413, failure('too-large', { limitBytes }));
  let input: unknown;
  try {
    input = JSON.parse(body || 'null');
  } catch {
    return refuse(
      response,
      400,
      failure('invalid-input', { problems: [{ field: '', cause: 'The body is not JSON' }] }),
    );
  }
  const dataId = request.headers['x-slabline-data']?.toString();
  sendResult(response, 200, await shop.call(name as HandlerName, input, dataId));
}

async function logPageFault({ log }: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const report = await readBody(request, FAULT_BYTES);
  if (report === null) return refuse(response, 413, failure('too-large', { limitBytes: FAULT_BYTES }));
  log?.problem(`Page: ${report}`);
  sendResult(response, 200, { ok: true, value: null });
}

async function sendFile(site: Site, path: string, response: ServerResponse): Promise<void> {
  const file = await readRendererFile(site.rendererFolder, path);
  if (!file) return send(response, 404, 'text/plain', 'Not found');
  const isPage = file.type.startsWith('text/html');
  send(response, 200, file.type, isPage ? withToken(file.body.toString(), site.token) : file.body);
}

/** The wire protocol that shop/api.ts describes. */
export async function route(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const url = URL.parse(request.url ?? '', `http://${LOOPBACK}`);
  if (!url || !isOwnRequest(request)) return refuse(response, 403, failure('forbidden', {}));
  const name = url.pathname.startsWith(API) ? url.pathname.slice(API.length) : null;
  const method = name === null || name === 'events' ? 'GET' : 'POST';
  if (request.method !== method) return send(response.setHeader('Allow', method), 405, 'text/plain', `Use ${method}`);
  if (name === null) return sendFile(site, url.pathname, response);

  // An EventSource cannot send headers.
  const given = name === 'events' ? url.searchParams.get('token') : request.headers['x-slabline-token'];
  if (!isToken(given, site.token)) return refuse(response, 403, failure('forbidden', {}));
  if (name === 'events') return streamEvents(site.shop, response);
  if (name === 'page-fault') return logPageFault(site, request, response);
  return callHandler(site.shop, name, request, response);
}
