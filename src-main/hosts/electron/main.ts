import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { app, BrowserWindow, dialog } from 'electron';
import { languageFor, type Language } from '../../domain/language.ts';
import { BackupFolder, UnusableData } from '../../shop/backups/rescue.ts';
import type { Shop } from '../../shop/shop.ts';
import { dataFolder, foldersOf } from '../folders.ts';
import { openLog, type Log, type LogFile } from '../log.ts';
import { openShopIn } from '../open-shop.ts';
import { registerScheme, serveOnlyTheApp } from './app-scheme.ts';
import { offerRestore, type Asker } from './offer-restore.ts';
import { bringForward, openWindow } from './window.ts';
import { DIALOGS } from '../../text/shell.ts';
import { describeError } from './describe-error.ts';

/** The shop's own choice is in the database, which may be what cannot be read. */
const systemLanguage = (): Language => languageFor(app.getPreferredSystemLanguages());

const asker: Asker = {
  async choose(message, detail, buttons) {
    // A stray Enter must not restore anything.
    const last = buttons.length - 1;
    const question = { title: 'Slabline', message, detail, buttons, cancelId: last, defaultId: last, noLink: true };
    return buttons[(await dialog.showMessageBox({ type: 'warning', ...question })).response];
  },
  async pickFile(defaultPath) {
    return (await dialog.showOpenDialog({ defaultPath, properties: ['openFile'] })).filePaths.at(0) ?? null;
  },
};

/** Null when the data cannot be used, and the user would rather quit than restore a backup. */
async function openOrRestore(data: string, log: Log): Promise<Shop | null> {
  try {
    return openShopIn(data, log);
  } catch (error) {
    if (!(error instanceof UnusableData)) throw error;
    const language = systemLanguage();
    return (await offerRestore(new BackupFolder(foldersOf(data)), describeError(language, error), asker, language))
      ? openShopIn(data, log)
      : null;
  }
}

async function start(data: string, log: LogFile): Promise<void> {
  serveOnlyTheApp(log);
  const shop = await openOrRestore(data, log);
  if (!shop) return app.quit();
  // After the window has gone, so that its last edits are in; a running search still has its best plan to store.
  // Each time, or a second Quit would cut that short.
  app.on('will-quit', (event) => {
    event.preventDefault();
    shop
      .close()
      .then(() => log.note('Closed'))
      .catch((error: unknown) => log.fault('Closing', error))
      .finally(() => app.exit());
  });
  return openWindow(shop, { data, log, systemLanguage: systemLanguage() });
}

function giveUp(error: unknown, log: Log): void {
  log.fault('Cannot start', error);
  const language = systemLanguage();
  dialog.showErrorBox(DIALOGS[language].cannotStart, describeError(language, error));
  // A page that did not load cannot say that it has nothing to save.
  for (const window of BrowserWindow.getAllWindows()) window.destroy();
  app.quit();
}

const { values } = parseArgs({ args: process.argv.slice(1), options: { data: { type: 'string' } }, strict: false });
const data = dataFolder(typeof values.data === 'string' ? values.data : undefined);

// The scheme must be registered before the app is ready, and the lock taken before SQLite opens.
registerScheme();
// Chromium would look for a proxy on the shop's network.
app.commandLine.appendSwitch('no-proxy-server');
// The lock lives in userData, so there is one window for each data folder.
const userData = join(data, 'window');
try {
  mkdirSync(userData, { recursive: true });
  app.setPath('userData', userData);
} catch {
  // Opening the shop explains what is wrong with the folder.
}

if (app.requestSingleInstanceLock()) {
  const log = openLog(data, 'window');
  // Electron only warns of these, so they never become uncaught errors.
  process.on('unhandledRejection', (error) => log.fault('Unhandled', error));
  app.on('second-instance', () => BrowserWindow.getAllWindows().forEach(bringForward));
  // On macOS too, as is usual there for an app of one window.
  app.on('window-all-closed', () => app.quit());
  // A top-level await would hang here: Electron becomes ready only once this module has loaded.
  app
    .whenReady()
    .then(() => start(data, log))
    .catch((error: unknown) => giveUp(error, log));
} else app.quit();
