import { flushSync } from 'svelte';
import { COMMAND_KEYS, type Command } from '../../src-main/domain/commands.ts';
import { t } from '../text/index.ts';
import type { Workspace } from './workspace.svelte.ts';

const COMMANDS = Object.keys(COMMAND_KEYS) as Command[];

/** On a Mac, Ctrl with these letters moves the caret. */
const isMac = (): boolean => navigator.platform.startsWith('Mac');

/** Carries out what the window's menus and the shortcuts ask for. */
export class Commands {
  private readonly workspace: Workspace;
  private readonly underWay = new Set<Command>();

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  /** A key that is taken here reaches neither the browser nor the window's menu, so nothing is done twice. */
  hear(event: KeyboardEvent): void {
    const { key, code, ctrlKey, metaKey, altKey, shiftKey, repeat } = event;
    if (!(isMac() ? metaKey : ctrlKey) || altKey || shiftKey) return;
    // Some layouts have their digits behind Shift.
    const pressed = /^Digit(\d)$/.exec(code)?.[1] ?? key.toUpperCase();
    const command = COMMANDS.find((name) => COMMAND_KEYS[name] === pressed);
    if (!command) return;
    event.preventDefault();
    if (!repeat) void this.run(command);
  }

  /** Does nothing behind a dialog, whose work would be lost with its screen. */
  async run(command: Command): Promise<void> {
    if (this.workspace.phase !== 'ready' || this.underWay.has(command)) return;
    if (document.querySelector('dialog[open]')) return;
    this.underWay.add(command);
    try {
      if (command === 'new-order') await this.newOrder();
      else if (command === 'import') this.chooseList();
      else if (command === 'print') await this.print();
      else if (command === 'back-up') await this.backUp();
      else this.workspace.screen = command;
    } finally {
      this.underWay.delete(command);
    }
  }

  private async newOrder(): Promise<void> {
    await this.workspace.orders.create();
    this.workspace.screen = 'orders';
  }

  /** A list of stock on the Stock screen, and of pieces anywhere else. Each screen has its own importer. */
  private chooseList(): void {
    if (this.workspace.screen !== 'stock') flushSync(() => (this.workspace.screen = 'orders'));
    document.querySelector<HTMLInputElement>('main input[type=file][accept*=".csv"]')?.click();
  }

  /** Prints the plan on show. With none, it goes to where plans are opened. */
  private async print(): Promise<void> {
    const { screen, planning, floor } = this.workspace;
    const id = screen === 'floor' ? floor.planId : screen === 'plan' ? planning.opened?.id : undefined;
    if (id) await planning.print({ id }, 'sheets');
    else this.workspace.screen = 'plan';
  }

  /** Makes a backup, and hands over a copy to keep elsewhere. */
  private async backUp(): Promise<void> {
    const { backend, saves, notices } = this.workspace;
    await saves.flush();
    const backup = await backend.ask('backups.create', null);
    if (backup && !(await backend.save('backups.file', { name: backup.name }))) notices.inform(t.backups.backedUp);
  }
}
