import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export const LOOPBACK = '127.0.0.1';
export const BODY_LIMIT = 16 * 2 ** 20;
/** Room for the largest file in base64, or for the most rows with long names. */
export const LIST_BODY_LIMIT = 64 * 2 ** 20;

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

/** Null when the body is over the limit. The excess is read and dropped, so that the sender gets the answer. */
export async function readBody(request: IncomingMessage, limit: number): Promise<string | null> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= limit) chunks.push(chunk);
  }
  return size <= limit ? Buffer.concat(chunks).toString() : null;
}
