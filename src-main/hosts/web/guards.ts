import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';

export const LOOPBACK = '127.0.0.1';
export const BODY_LIMIT = 16 * 2 ** 20;
/** Room for the largest file in base64, or for the most rows with long names. */
const LIST_BODY_LIMIT = 64 * 2 ** 20;
const LINGER_MS = 5000;

export const bodyLimit = (handler: string): number =>
  /^import\.|\.change$/.test(handler) ? LIST_BODY_LIMIT : BODY_LIMIT;

/** A foreign Host is a site that pointed its name at this machine; a foreign Origin is another site's page. */
export function isOwnRequest({ headers: { host, origin }, socket }: IncomingMessage): boolean {
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  const isOwnHost = host === `${LOOPBACK}${port}` || host === `localhost${port}`;
  return isOwnHost && (origin === undefined || origin === `http://${host}`);
}

export function isToken(given: unknown, token: string): boolean {
  const [a, b] = [Buffer.from(typeof given === 'string' ? given : ''), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Other sites cannot read our pages, so only the app learns the token. */
export const withToken = (html: string, token: string): string =>
  html.replace('</head>', `<meta name="slabline-token" content="${token}"></head>`);

/** Null as soon as the body is over the limit. What follows is dropped. */
export function readBody(request: IncomingMessage, limit: number): Promise<string | null> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limit) return void chunks.push(chunk);
      chunks.length = 0;
      resolve(null);
    });
    request.on('end', () => resolve(Buffer.concat(chunks).toString())).on('error', reject);
  });
}

/** A browser reads a refusal only once it has sent its whole body, so it gets a moment for that and no more. */
export function cutOffEndlessBody(request: IncomingMessage, response: ServerResponse): void {
  response.on('finish', () => {
    if (!request.complete) setTimeout(() => request.complete || request.socket.destroy(), LINGER_MS).unref();
  });
}
