import { BrowserWindow, screen, type Rectangle } from 'electron';
import type { Language } from '../../domain/language.ts';
import type { FileHandler, HandlerName, Input } from '../../shop/api.ts';
import type { Shop } from '../../shop/shop.ts';
import { packagePath } from '../folders.ts';
import type { Log, LogFile } from '../log.ts';
import { HOME } from './app-scheme.ts';
import { CHANNELS } from './channels.ts';
import { desktopOf } from './desktop.ts';
import { saveFile, type Desktop } from './file-saver.ts';
import { offerReloadOnCrash, saveBeforeClosing } from './safeguards.ts';
import { menuActions, offerContextMenu, showMenus } from './show-menus.ts';

const SIZE = { width: 1366, height: 768 };
/** Enough of a window to see it and take hold of it. */
const GRIP = 100;

function connect(
  window: BrowserWindow,
  shop: Shop,
  log: Log,
  desktop: () => Desktop,
  onSettings: () => Promise<void>,
): void {
  const page = window.webContents;
  page.ipc.handle(CHANNELS.call, async (_, name: HandlerName, input: unknown, dataId?: string) => {
    const result = await shop.call(name, input, dataId);
    if (name.startsWith('settings.')) await onSettings();
    return result;
  });
  page.ipc.handle(CHANNELS.save, async (_, name: FileHandler, input: Input<FileHandler>) => {
    const result = await saveFile(shop, name, input, desktop());
    if (!result.ok && result.error.code === 'storage')
      log.problem(`A file was not saved: ${result.error.params.cause ?? 'unknown cause'}`);
    return result;
  });
  page.ipc.on(CHANNELS.fault, (_, report: string) => log.problem(`Page: ${report}`));
  shop.subscribe((event) => page.isDestroyed() || page.send(CHANNELS.event, event));
  // Windows ends a session without letting the app quit, so a running search must store its plan now.
  window.on('query-session-end', () => void shop.call('planning.stop', null));
}

const overlaps = (a: Rectangle, b: Rectangle): boolean =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) >= GRIP &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) >= GRIP;

/** Shows the window in front, and on the main monitor if its own has gone. */
export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  if (!screen.getAllDisplays().some(({ workArea }) => overlaps(window.getBounds(), workArea))) {
    const { x, y, width, height } = screen.getPrimaryDisplay().workArea;
    window.setBounds({ x, y, width: Math.min(width, SIZE.width), height: Math.min(height, SIZE.height) });
  }
  window.show();
}

function reveal(window: BrowserWindow): void {
  if (!window.isDestroyed() && !window.isVisible()) bringForward(window);
}

function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    ...SIZE,
    minWidth: 960,
    minHeight: 600,
    // Electron keeps the size, place and full screen under this name.
    name: 'main',
    windowStatePersistence: true,
    show: false,
    icon: packagePath('assets', 'icon.png'),
    webPreferences: {
      preload: packagePath('dist', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      spellcheck: false,
    },
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (event) => event.url.startsWith(HOME) || event.preventDefault());
  window.once('ready-to-show', () => reveal(window));
  return window;
}

/** Opens the app's one window, which can show the renderer and nothing else. */
export async function openWindow(
  shop: Shop,
  { data, log, systemLanguage }: { data: string; log: LogFile; systemLanguage: Language },
): Promise<void> {
  async function shopLanguage(otherwise: Language): Promise<Language> {
    const settings = await shop.call('settings.get', null);
    return (settings.ok && settings.value.language) || otherwise;
  }
  let language = await shopLanguage(systemLanguage);
  const window = createWindow();
  const actions = menuActions(window, data, log.file);
  showMenus(language, actions);
  const desktop = (): Desktop => desktopOf(window, language, log);
  connect(window, shop, log, desktop, async () => {
    const chosen = await shopLanguage(language);
    if (chosen !== language) showMenus((language = chosen), actions);
  });
  offerContextMenu(window, () => language);
  saveBeforeClosing(window, () => language);
  offerReloadOnCrash(window, () => language, log);
  await window.loadURL(HOME).catch((error: unknown) => {
    // Closing the window as it loads is no fault.
    if (!window.isDestroyed()) throw error;
  });
  // Under Wayland a hidden window may never paint, and so never be ready to show.
  reveal(window);
}
