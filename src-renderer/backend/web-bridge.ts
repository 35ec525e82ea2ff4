import type {
  Answer,
  Bridge,
  FileHandler,
  HandlerName,
  Input,
  OutFilePart,
  Revision,
  ShopEvent,
} from '../../src-main/shop/api.ts';
import { t } from '../text/index.ts';

const RECONNECT_MS = 1500;
/** Requests may outlive the page only up to 64 KiB in all, and two saves can be under way as it closes. */
const KEEPALIVE_BYTES = 30_000;
const DOWNLOAD_MS = 60_000;

const tokenOf = (page: Document): string =>
  page.querySelector<HTMLMetaElement>('meta[name="slabline-token"]')?.content ?? '';

let token = tokenOf(document);

/** A browser can keep a Blob on disk, so a large file need not fit in memory. */
function decode(base64: string): Blob {
  const letters = atob(base64);
  const bytes = new Uint8Array(letters.length);
  for (let index = 0; index < letters.length; index++) bytes[index] = letters.charCodeAt(index);
  return new Blob([bytes]);
}

function download(fileName: string, parts: Blob[]): void {
  const href = URL.createObjectURL(
    new Blob(parts, { type: fileName.endsWith('.pdf') ? 'application/pdf' : 'application/octet-stream' }),
  );
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

export function sendFaultToHost(report: string): void {
  // A report that cannot be sent must not become an error to report.
  fetch('/api/page-fault', { method: 'POST', headers: { 'X-Slabline-Token': token }, body: report }).catch(() => {});
}

/** The bridge to `slabline serve`. It tells `onConnection` each time the host is reached or lost. */
export function createWebBridge(onConnection: (connected: boolean) => void): Bridge {
  const listeners = new Set<(event: ShopEvent & Revision) => void>();

  function listen(): void {
    const stream = new EventSource(`/api/events?token=${encodeURIComponent(token)}`);
    stream.onopen = () => onConnection(true);
    stream.onmessage = ({ data }: MessageEvent<string>) => {
      const event = JSON.parse(data) as ShopEvent & Revision;
      for (const listener of listeners) listener(event);
    };
    stream.onerror = () => {
      stream.close();
      onConnection(false);
      setTimeout(reconnect, RECONNECT_MS);
    };
  }

  /** A host that was started again has a new token. Reading it here, with no reload, keeps unsaved typing. */
  async function reconnect(): Promise<void> {
    try {
      const page = await fetch('./', { cache: 'no-store' });
      token = tokenOf(new DOMParser().parseFromString(await page.text(), 'text/html'));
      listen();
    } catch {
      setTimeout(reconnect, RECONNECT_MS);
    }
  }

  async function call<Name extends HandlerName>(
    name: Name,
    input: Input<Name>,
    dataId?: string,
  ): Promise<Answer<Name>> {
    const body = new TextEncoder().encode(JSON.stringify(input));
    try {
      const response = await fetch(`/api/${name}`, {
        method: 'POST',
        headers: {
          'Content-Type': 'application/json',
          'X-Slabline-Token': token,
          ...(dataId && { 'X-Slabline-Data': dataId }),
        },
        body,
        keepalive: /\.(save|change)$/.test(name) && body.length < KEEPALIVE_BYTES,
      });
      return (await response.json()) as Answer<Name>;
    } catch {
      return { ok: false, error: { code: 'unreachable', params: {}, message: t.failures.unreachable({}) } };
    }
  }

  const save: Bridge['save'] = async (name, input) => {
    const parts: Blob[] = [];
    let part: OutFilePart | undefined;
    do {
      const result = await call<FileHandler>(name, part ? { ...input, offset: part.next } : input);
      if (!result.ok) return result;
      part = result.value;
      parts.push(decode(part.base64));
    } while (part.next !== undefined);
    download(part.fileName, parts);
    return { ok: true, value: { saved: true } };
  };

  listen();
  return {
    call,
    save,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    print: (id) => save('plans.pdf', { id }),
  };
}
