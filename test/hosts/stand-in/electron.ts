import { EventEmitter } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { packagePath } from '../../../src-main/hosts/folders.ts';
import { tempFolder } from '../../store/folders.ts';
import { followForkRule } from './fork.ts';
import { goesAhead, Window } from './window.ts';

const { loadMain } = createRequire(import.meta.url)('./load-main.ts');
const MONITOR = { workArea: { x: 0, y: 0, width: 1280, height: 1000 } };

export const until = <T>(check: () => T) => vi.waitUntil(check, { timeout: 60_000, interval: 10 });

/** As much of Electron as the shell uses, keeping the rules of order and the quirks of Electron's source. */
function standIn(
  data: string,
  { isFirst = true, languages = ['en-GB'], hasDocuments = true, paintsWhileHidden = true },
) {
  const windows: Window[] = [];
  const paths = { home: tempFolder(), documents: hasDocuments ? tempFolder() : undefined, userData: '' };
  const ready = Promise.withResolvers<null>();
  const state = { isReady: false, hasExited: false, menu: [], popups: [], atLock: {} };
  const onlyWhen = (isReady: boolean, what: string) => {
    if (state.isReady !== isReady) throw new Error(`${what} ${isReady ? 'before' : 'after'} the app is ready`);
  };
  const app = Object.assign(new EventEmitter(), {
    commandLine: { appendSwitch: vi.fn(() => onlyWhen(false, 'A switch is set')) },
    whenReady: () => ready.promise,
    getPath(name) {
      if (paths[name] === undefined) throw new Error(`Failed to get '${name}' path`);
      return paths[name];
    },
    setPath: (name, path) => (paths[name] = path),
    getPreferredSystemLanguages: () => languages,
    setAboutPanelOptions: vi.fn(),
    showAboutPanel: vi.fn(),
    requestSingleInstanceLock() {
      state.atLock = { userData: paths.userData, hasDatabase: existsSync(join(data, 'slabline.db')) };
      return isFirst;
    },
    quit() {
      for (const window of [...windows]) window.close();
      if (windows.length === 0 && !state.hasExited && goesAhead(app, 'will-quit')) app.exit();
    },
    exit: () => void (state.hasExited = true),
  });
  class BrowserWindow extends Window {
    static getAllWindows = () => [...windows];
    constructor(options) {
      onlyWhen(true, 'A window is made');
      super(options, paintsWhileHidden);
      windows.push(this);
      this.on('closed', () => windows.pop() && app.emit('window-all-closed'));
    }
  }
  const pages = {
    setSpellCheckerLanguages: vi.fn(),
    setSpellCheckerEnabled: vi.fn(),
    setPermissionRequestHandler: vi.fn(),
    webRequest: { onBeforeRequest: vi.fn() },
  };
  const electron = {
    app,
    BrowserWindow,
    dialog: { showMessageBox: vi.fn(), showErrorBox: vi.fn(), showSaveDialog: vi.fn(), showOpenDialog: vi.fn() },
    Menu: {
      buildFromTemplate: (items) => ({ items, popup: () => state.popups.push(items) }),
      setApplicationMenu: ({ items }) => (state.menu = items),
    },
    protocol: {
      registerSchemesAsPrivileged: vi.fn(() => onlyWhen(false, 'A scheme is registered')),
      handle: vi.fn(() => onlyWhen(true, 'A scheme is handled')),
    },
    screen: { getAllDisplays: () => [MONITOR], getPrimaryDisplay: () => MONITOR },
    session: {
      get defaultSession() {
        onlyWhen(true, 'The session is used');
        return pages;
      },
    },
    shell: { openPath: vi.fn(async () => ''), showItemInFolder: vi.fn() },
  };
  function becomeReady() {
    state.isReady = true;
    ready.resolve(null);
  }
  return { ...electron, electron, state, windows, pages, becomeReady };
}

/** Loads the main process that is built in `appFolder`. As in Electron, the app can become ready only after that. */
export async function loadShell({ data = tempFolder(), appFolder = packagePath(), runAsNode = true, ...options } = {}) {
  const shell = standIn(data, options);
  const forks = followForkRule({ runAsNode, onSecondApp: () => shell.app.emit('second-instance') });
  const earlier = process.listeners('unhandledRejection');
  vi.stubEnv('SLABLINE_DATA', data);
  onTestFinished(async () => {
    for (const window of [...shell.windows]) window.destroy();
    await until(() => shell.state.hasExited);
    process.removeAllListeners('uncaughtExceptionMonitor').removeAllListeners('unhandledRejection');
    for (const listener of earlier) process.on('unhandledRejection', listener);
    vi.unstubAllEnvs();
  });
  await loadMain(shell.electron, appFolder);
  return { ...shell, data, forks, readLog: () => readFileSync(join(data, 'logs', 'window.log'), 'utf8') };
}

export async function startShell(options = {}) {
  const shell = await loadShell(options);
  shell.becomeReady();
  const window = await until(() => shell.windows.find(({ url }) => url));
  const { bridge } = window.webContents;
  async function ask(name, input = null) {
    const result = await bridge.call(name, input);
    if (!result.ok) throw new Error(result.error.message);
    return result.value;
  }
  const choose = (label: string) =>
    shell.state.menu
      .flatMap(({ submenu }) => submenu)
      .find((item) => item.label === label)
      .click();
  return { ...shell, window, page: window.webContents, bridge, ask, choose };
}
