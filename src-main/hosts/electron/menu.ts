import type { ContextMenuParams, MenuItemConstructorOptions } from 'electron';
import { COMMAND_KEYS, SCREENS, type Command } from '../../domain/commands.ts';
import type { Language } from '../../domain/language.ts';
import { MENU_WORDS } from '../../text/shell.ts';

type Item = MenuItemConstructorOptions;
type Role = keyof (typeof MENU_WORDS)['en']['roles'];

export interface MenuActions {
  send(command: Command): void;
  showLog(): void;
  showData(): void;
  showAbout(): void;
}

const LINE: Item = { type: 'separator' };

/** The page hears a key before the menu does, so its own undo takes Ctrl+Z ahead of the role's. */
export function menuBar(language: Language, platform: NodeJS.Platform, actions: MenuActions): Item[] {
  const words = MENU_WORDS[language];
  const isMac = platform === 'darwin';
  const role = (name: Role): Item => ({ role: name, label: words.roles[name] });
  const command = (name: Command): Item => ({
    id: name,
    label: words.commands[name],
    accelerator: `CmdOrCtrl+${COMMAND_KEYS[name]}`,
    click: () => actions.send(name),
  });

  const file: Item = {
    label: words.menus.file,
    submenu: [
      ...[command('new-order'), command('import'), LINE, command('print'), command('back-up'), LINE],
      isMac ? role('close') : { ...role('quit'), accelerator: 'Ctrl+Q' },
    ],
  };
  // Without these roles, copy and paste do nothing on macOS.
  const edit: Item = {
    label: words.menus.edit,
    submenu: [role('undo'), role('redo'), LINE, role('cut'), role('copy'), role('paste'), role('selectAll')],
  };
  const view: Item = {
    label: words.menus.view,
    submenu: [
      ...SCREENS.map(command),
      ...[LINE, role('resetZoom'), role('zoomIn'), role('zoomOut'), LINE, role('togglefullscreen')],
      // The role's own key is Plus, which most keyboards reach only with Shift.
      { ...role('zoomIn'), accelerator: 'CmdOrCtrl+=', visible: false },
    ],
  };
  const help: Item = {
    role: 'help',
    label: words.menus.help,
    submenu: [
      { label: words.showLog, click: actions.showLog },
      { label: words.showData, click: actions.showData },
      ...(isMac ? [] : [LINE, { label: words.roles.about, click: actions.showAbout }]),
    ],
  };
  if (!isMac) return [file, edit, view, help];

  const application: Item = {
    label: 'Slabline',
    submenu: [
      ...[role('about'), LINE],
      { label: `${words.commands.settings}…`, accelerator: 'Cmd+,', click: () => actions.send('settings') },
      ...[LINE, { ...role('services'), submenu: [] }, LINE, role('hide'), role('hideOthers'), role('unhide'), LINE],
      { role: 'quit', label: words.quitOnMac },
    ],
  };
  const windows: Item = {
    role: 'window',
    label: words.menus.window,
    submenu: [role('minimize'), role('zoom'), LINE, role('front')],
  };
  return [application, file, edit, view, windows, help];
}

/** For a right click. Empty unless it is in a text field or on selected text. */
export function contextMenu(language: Language, { isEditable, selectionText, editFlags }: ContextMenuParams): Item[] {
  const role = (name: Role, enabled: boolean): Item => ({
    role: name,
    label: MENU_WORDS[language].roles[name],
    enabled,
  });
  const copy = role('copy', editFlags.canCopy);
  if (!isEditable) return selectionText ? [copy] : [];
  return [
    ...[role('undo', editFlags.canUndo), role('redo', editFlags.canRedo), LINE],
    ...[role('cut', editFlags.canCut), copy, role('paste', editFlags.canPaste), LINE],
    role('selectAll', editFlags.canSelectAll),
  ];
}
