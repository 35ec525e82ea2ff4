import { extname, join } from 'node:path';
import { app, BrowserWindow, dialog, Menu, protocol, shell } from 'electron';
import type { Language } from '../../domain/language.ts';
import type { FileHandler, HandlerName, Input } from '../../shop/api.ts';
import type { Shop } from '../../shop/shop.ts';
import { packagePath, rendererFolder } from '../folders.ts';
import { readRendererFile, SAFE_HEADERS } from '../renderer-files.ts';
import { CHANNELS } from './channels.ts';
import { saveFile, type Desktop } from './file-saver.ts';
import { menuIn } from './menu.ts';
import { WORDS } from './words.ts';

export const SCHEME = 'app';
const HOME = `${SCHEME}://slabline/`;

async function serveRenderer({ url }: Request): Promise<Response> {
  const file = url.startsWith(HOME) ? await readRendererFile(rendererFolder(), new URL(url).pathname) : null;
  if (!file) return new Response('Not found', { status: 404 });
  return new Response(file.body, { headers: { ...SAFE_HEADERS, 'Content-Type': file.type } });
}

function desktopOf(window: BrowserWindow): Desktop {
  return {
    async askWhere(defaultPath) {
      const extension = extname(defaultPath).slice(1);
      const filters = [{ name: extension.toUpperCase(), extensions: [extension] }];
      const { canceled, filePath } = await dialog.showSaveDialog(window, { defaultPath, filters });
      return canceled ? null : filePath;
    },
    open: (path) => shell.openPath(path),
    documents: app.getPath('documents'),
    lastFolderFile: join(app.getPath('userData'), 'last-pdf-folder'),
  };
}

function connect(window: BrowserWindow, shop: Shop, onSettings: () => Promise<void>): void {
  const page = window.webContents;
  page.ipc.handle(CHANNELS.call, async (_, name: HandlerName, input: unknown, dataId?: string) => {
    const result = await shop.call(name, input, dataId);
    if (name.startsWith('settings.')) await onSettings();
    return result;
  });
  page.ipc.handle(CHANNELS.save, (_, name: FileHandler, input: Input<FileHandler>) =>
    saveFile(shop, name, input, desktopOf(window)),
  );
  shop.subscribe((event) => page.isDestroyed() || page.send(CHANNELS.event, event));
}

/** Opens the app's one window, which can show the renderer and nothing else. */
export function openWindow(shop: Shop, systemLanguage: Language): Promise<void> {
  protocol.handle(SCHEME, serveRenderer);
  let language = systemLanguage;
  const showMenu = (): void => Menu.setApplicationMenu(Menu.buildFromTemplate(menuIn(language, process.platform)));
  async function followSettings(): Promise<void> {
    const settings = await shop.call('settings.get', null);
    const chosen = (settings.ok && settings.value.language) || language;
    if (chosen === language) return;
    language = chosen;
    showMenu();
  }
  showMenu();

  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    minWidth: 960,
    minHeight: 600,
    show: false,
    icon: packagePath('assets', 'icon.png'),
    webPreferences: { preload: packagePath('dist', 'preload.cjs'), contextIsolation: true, sandbox: true },
  });
  const page = window.webContents;
  // The spell checker would download its dictionaries.
  page.session.setSpellCheckerEnabled(false);
  page.session.setPermissionRequestHandler((_page, _permission, answer) => answer(false));
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.on('will-navigate', (event) => event.url.startsWith(HOME) || event.preventDefault());
  // Electron shows no "leave this page?" dialog, so a page that asked for one could never be closed.
  page.on('will-prevent-unload', (event) => {
    const { message, stay, close } = WORDS[language].unsaved;
    const question = { message, buttons: [stay, close], cancelId: 0 };
    if (dialog.showMessageBoxSync(window, question) === 1) event.preventDefault();
  });
  window.once('ready-to-show', () => window.show());
  connect(window, shop, followSettings);
  return window.loadURL(HOME);
}
