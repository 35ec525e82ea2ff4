import type { Command } from '../../domain/commands.ts';
import { app } from './screens/app.ts';

/** `&` marks the letter that opens a menu with Alt. Electron words its roles in English only, so they are here too. */
export const menus = {
  menus: { file: '&File', edit: '&Edit', view: '&View', window: 'Window', help: '&Help' },
  commands: {
    'new-order': 'New order',
    import: 'Import a list…',
    print: 'Print cut sheets…',
    'back-up': 'Back up…',
    ...app.screens,
  } satisfies Record<Command, string>,
  roles: {
    undo: 'Undo',
    redo: 'Redo',
    cut: 'Cut',
    copy: 'Copy',
    paste: 'Paste',
    selectAll: 'Select all',
    resetZoom: 'Actual size',
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    togglefullscreen: 'Full screen',
    quit: 'Quit',
    about: 'About Slabline',
    services: 'Services',
    hide: 'Hide Slabline',
    hideOthers: 'Hide others',
    unhide: 'Show all',
    close: 'Close window',
    minimize: 'Minimise',
    zoom: 'Zoom',
    front: 'Bring all to front',
  },
  quitOnMac: 'Quit Slabline',
  showLog: 'Show the log',
  showData: 'Show the data folder',
  licence: 'Free software under the MIT licence. © The Slabline authors',
};
