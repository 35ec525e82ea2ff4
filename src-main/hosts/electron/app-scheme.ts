import { protocol, session } from 'electron';
import { rendererFolder } from '../folders.ts';
import type { Log } from '../log.ts';
import { readRendererFile, SAFE_HEADERS } from '../renderer-files.ts';

const SCHEME = 'app';
export const HOME = `${SCHEME}://slabline/`;
const LOCAL = [HOME, 'data:', 'blob:', 'devtools:'];

/** Only works before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

async function serveRenderer({ url }: Request): Promise<Response> {
  const file = url.startsWith(HOME) ? await readRendererFile(rendererFolder(), new URL(url).pathname) : null;
  if (!file) return new Response('Not found', { status: 404 });
  return new Response(file.body, { headers: { ...SAFE_HEADERS, 'Content-Type': file.type } });
}

/** Lets pages load the app's own files and nothing else. Call it before anything else touches the session. */
export function serveOnlyTheApp(log: Log): void {
  const pages = session.defaultSession;
  // A new session fetches a dictionary for each of its languages, even with the spell checker off.
  pages.setSpellCheckerLanguages([]);
  pages.setSpellCheckerEnabled(false);
  pages.setPermissionRequestHandler((_page, _permission, answer) => answer(false));
  pages.webRequest.onBeforeRequest(({ url }, answer) => {
    const cancel = !LOCAL.some((start) => url.startsWith(start));
    if (cancel) log.problem(`A request outside the app was cancelled (${url.split(':')[0]})`);
    answer({ cancel });
  });
  protocol.handle(SCHEME, serveRenderer);
}
