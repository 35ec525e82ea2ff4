import { readFile } from 'node:fs/promises';
import { isAbsolute, join, relative, sep } from 'node:path';
import { lookup } from 'mrmime';

const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SAFE_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'same-origin',
  'Cache-Control': 'no-store',
} as const;

export interface RendererFile {
  type: string;
  body: Buffer<ArrayBuffer>;
}

/** The built renderer's file for a URL's path; null when there is none, or the path leads out of the folder. */
export async function readRendererFile(folder: string, urlPath: string): Promise<RendererFile | null> {
  try {
    // join, not resolve: resolve would drop the folder before a path that starts with a slash.
    const path = join(folder, urlPath === '/' ? 'index.html' : decodeURIComponent(urlPath));
    const inside = relative(folder, path);
    if (inside.split(sep)[0] === '..' || isAbsolute(inside)) return null;
    const type = lookup(path) ?? 'application/octet-stream';
    return { type: type.startsWith('text/') ? `${type}; charset=utf-8` : type, body: await readFile(path) };
  } catch {
    return null;
  }
}
