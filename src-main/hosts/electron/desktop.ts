import { extname, join } from 'node:path';
import { app, dialog, shell, type BrowserWindow } from 'electron';
import type { Language } from '../../domain/language.ts';
import type { Log } from '../log.ts';
import { WHEN_HELD, type Desktop } from './file-saver.ts';
import { DIALOGS } from '../../text/shell.ts';

function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    // Windows has none when it was on a drive that has gone.
    return app.getPath('home');
  }
}

/** The system's dialogs and viewers, as saving a file needs them. */
export function desktopOf(window: BrowserWindow, language: Language, log: Log): Desktop {
  return {
    async askWhere(defaultPath) {
      const extension = extname(defaultPath).slice(1);
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath,
        filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return canceled ? null : filePath;
    },
    async askWhenHeld(fileName) {
      const words = DIALOGS[language].held;
      const buttons = WHEN_HELD.map((choice) => words[choice]);
      const question = { title: 'Slabline', message: words.message(fileName), detail: words.detail, buttons };
      const keys = { defaultId: WHEN_HELD.indexOf('retry'), cancelId: WHEN_HELD.indexOf('cancel') };
      const { response } = await dialog.showMessageBox(window, { type: 'warning', noLink: true, ...question, ...keys });
      return WHEN_HELD[response];
    },
    async open(path) {
      // A failure is an answer, not a rejection. Its words may name the file, so they stay out of the log.
      if (!(await shell.openPath(path))) return;
      log.problem('No viewer opened a PDF, so its folder is shown');
      shell.showItemInFolder(path);
    },
    documents: documentsFolder(),
    lastFolderFile: join(app.getPath('userData'), 'last-pdf-folder'),
  };
}
