import { app, Menu, shell, type BrowserWindow } from 'electron';
import manifest from '../../../package.json' with { type: 'json' };
import type { Language } from '../../domain/language.ts';
import { packagePath } from '../folders.ts';
import { CHANNELS } from './channels.ts';
import { contextMenu, menuBar, type MenuActions } from './menu.ts';
import { MENU_WORDS } from '../../text/shell.ts';

export function menuActions({ webContents: page }: BrowserWindow, data: string, logFile: string): MenuActions {
  return {
    send(command) {
      const send = (): void => void (page.isDestroyed() || page.send(CHANNELS.command, command));
      // A page may open a file chooser only after a gesture of the user's, and a click in a menu is not one.
      if (command === 'import' && !page.isDestroyed()) page.executeJavaScript('0', true).then(send, send);
      else send();
    },
    showLog: () => shell.showItemInFolder(logFile),
    showData: () => void shell.openPath(data),
    showAbout: () => app.showAboutPanel(),
  };
}

/** Sets the menu bar and the About box. */
export function showMenus(language: Language, actions: MenuActions): void {
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuBar(language, process.platform, actions)));
  app.setAboutPanelOptions({
    applicationName: manifest.productName,
    applicationVersion: manifest.version,
    copyright: MENU_WORDS[language].licence,
    iconPath: packagePath('assets', 'icon.png'),
  });
}

export function offerContextMenu(window: BrowserWindow, language: () => Language): void {
  window.webContents.on('context-menu', (_, place) => {
    const items = contextMenu(language(), place);
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window });
  });
}
