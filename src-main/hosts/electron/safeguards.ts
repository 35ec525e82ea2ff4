import { dialog, type BrowserWindow } from 'electron';
import type { Language } from '../../domain/language.ts';
import type { Log } from '../log.ts';
import { CHANNELS } from './channels.ts';
import { DIALOGS } from '../../text/shell.ts';

const SAVING_PATIENCE_MS = 5000;

/** False too when the page does not answer in time. */
function hasSavedAll({ webContents: page }: BrowserWindow): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(false), SAVING_PATIENCE_MS);
    page.ipc.removeAllListeners(CHANNELS.closing).once(CHANNELS.closing, (_, isSaved: boolean) => {
      clearTimeout(timer);
      resolve(isSaved);
    });
    page.send(CHANNELS.closing);
  });
}

/** Holds the window open until the page's last edits are stored, and asks if they cannot be. */
export function saveBeforeClosing(window: BrowserWindow, language: () => Language): void {
  let state: 'open' | 'saving' | 'saved' = 'open';

  async function saveAndClose(): Promise<void> {
    state = 'saving';
    const isSaved = await hasSavedAll(window);
    if (window.isDestroyed()) return;
    if (isSaved) {
      state = 'saved';
      return window.close();
    }
    const { message, detail, stay, close } = DIALOGS[language()].unsaved;
    const question = { title: 'Slabline', message, detail, buttons: [stay, close], defaultId: 0, cancelId: 0 };
    const { response } = await dialog.showMessageBox(window, { type: 'warning', noLink: true, ...question });
    state = 'open';
    // close() would wait for a page that hangs.
    if (response === 1) window.destroy();
  }

  window.on('close', (event) => {
    if (state === 'saved' || window.webContents.isCrashed()) return;
    event.preventDefault();
    if (state === 'open') void saveAndClose();
  });
}

/** A page that has crashed leaves a blank window. The shop, and a plan that is being made, live on outside it. */
export function offerReloadOnCrash(window: BrowserWindow, language: () => Language, log: Log): void {
  window.on('unresponsive', () => log.problem('The page does not respond'));
  window.webContents.on('preload-error', (_event, _path, error) => log.fault('Preload', error));
  window.webContents.on('render-process-gone', async (_, { reason, exitCode }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    log.problem(`The page's process is gone: ${reason}, exit code ${exitCode}`);
    const { message, detail, reload, quit } = DIALOGS[language()].crashed;
    const question = { title: 'Slabline', message, detail, buttons: [reload, quit], defaultId: 0, cancelId: 0 };
    const { response } = await dialog.showMessageBox(window, { type: 'error', noLink: true, ...question });
    if (window.isDestroyed()) return;
    if (response === 0) window.webContents.reload();
    else window.destroy();
  });
}
