/** The built main process and preload, with the real shop, against a stand-in for Electron. */
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { foldersOf } from '../../src-main/hosts/folders.ts';
import { TestShop } from '../shop/test-shop.ts';
import { tempFolder } from '../store/folders.ts';
import { loadShell, startShell, until } from './stand-in/electron.ts';
import { goesAhead } from './stand-in/window.ts';

const titles = ({ state }) => state.menu.map(({ label }) => label.replace('&', ''));

describe('starting', () => {
  it("takes the data folder's lock before the database opens, and shows one sandboxed window", async () => {
    const { state, data, window, protocol, readLog } = await startShell();
    expect(state.atLock).toEqual({ userData: join(data, 'window'), hasDatabase: false });
    expect(protocol.registerSchemesAsPrivileged).toHaveBeenCalledOnce();
    expect(window.options).toMatchObject({
      name: 'main',
      windowStatePersistence: true,
      webPreferences: { contextIsolation: true, sandbox: true, spellcheck: false },
    });
    expect(window.show).toHaveBeenCalledOnce();
    const page = await protocol.handle.mock.calls[0][1]({ url: window.url });
    expect(await page.text()).toContain('<title>Slabline</title>');
    expect(page.headers.get('content-security-policy')).toContain("default-src 'self'");
    expect(readLog()).toContain(`Slabline ${manifest.version} started on ${process.platform}`);
  });

  it('a second time touches no data, and brings the first window forward', async () => {
    const second = await loadShell({ isFirst: false });
    expect(second.state.hasExited).toBe(true);
    expect(['slabline.db', 'logs'].filter((name) => existsSync(join(second.data, name)))).toEqual([]);

    const { app, window } = await startShell();
    const { bounds } = Object.assign(window, { minimized: true });
    app.emit('second-instance');
    expect(window).toMatchObject({ minimized: false, bounds });
    expect(window.show).toHaveBeenCalledTimes(2);
  });

  it('shows a window that never paints while it is hidden', async () => {
    const { window } = await startShell({ paintsWhileHidden: false });
    expect(window.show).toHaveBeenCalledOnce();
  });

  it('fetches a window back from a monitor that has gone', async () => {
    const { window, app } = await startShell();
    window.bounds = { x: 1250, y: 0, width: 1920, height: 1080 };
    app.emit('second-instance');
    expect(window.bounds).toEqual({ x: 0, y: 0, width: 1280, height: 768 });
  });

  it("says in the system's language that the folder cannot be used, and quits", async () => {
    const data = join(tempFolder(), 'a-file');
    writeFileSync(data, '');
    const { becomeReady, dialog, state } = await loadShell({ data, languages: ['pt-BR'] });
    becomeReady();
    await until(() => state.hasExited);
    expect(dialog.showErrorBox.mock.calls).toEqual([
      ['Não foi possível iniciar o Slabline', expect.stringContaining(data)],
    ]);
  });

  it('works without a log', async () => {
    const data = tempFolder();
    mkdirSync(join(data, 'logs', 'window.log'), { recursive: true });
    expect(await (await startShell({ data })).ask('orders.create')).toMatchObject({ number: '1001' });
  });

  it('lets nothing but the app be loaded', async () => {
    const { pages, page, readLog } = await startShell();
    const isCancelled = (url) => {
      const answer = vi.fn();
      pages.webRequest.onBeforeRequest.mock.calls[0][0]({ url }, answer);
      return answer.mock.calls[0][0].cancel;
    };
    const outside = ['https://other.example/', 'ws://other.example/', 'file:///a.txt', 'app://slabline.example/'];
    const own = ['app://slabline/assets/a.js', 'blob:app://slabline/1', 'data:image/png,'];
    expect([...outside, ...own].filter(isCancelled)).toEqual(outside);
    expect(readLog()).toContain('was cancelled (https)');
    expect(pages.setSpellCheckerLanguages).toHaveBeenCalledWith([]);
    expect(goesAhead(page, 'will-navigate', { url: outside[0] })).toBe(false);
    expect(page.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
  });
});

describe('menus', () => {
  it("follow the shop's language as it changes, and from the next start", async () => {
    const first = await startShell();
    expect(titles(first)).toEqual(expect.arrayContaining(['File', 'Edit', 'View', 'Help']));
    await first.ask('settings.save', { ...(await first.ask('settings.get')), language: 'pt-BR' });
    expect(titles(first)).toEqual(expect.arrayContaining(['Arquivo', 'Editar', 'Exibir', 'Ajuda']));
    expect(first.app.setAboutPanelOptions.mock.lastCall[0]).toMatchObject({
      applicationVersion: manifest.version,
      copyright: expect.stringContaining(`licença ${manifest.license}`),
    });
    first.app.quit();
    await until(() => first.state.hasExited);
    expect(titles(await startShell({ data: first.data }))).toContain('Arquivo');
  });

  it('send commands to the page, and an import with the gesture that a file chooser needs', async () => {
    const { bridge, choose, page } = await startShell();
    const heard = [];
    bridge.onCommand((command) => heard.push(command));
    ['New order', 'Floor', 'Import a list…'].forEach(choose);
    await until(() => heard.length === 3);
    expect(heard).toEqual(['new-order', 'floor', 'import']);
    expect(page.executeJavaScript.mock.calls).toEqual([[expect.any(String), true]]);
  });

  it('show the log and the data folder', async () => {
    const { choose, shell, data } = await startShell();
    ['Show the log', 'Show the data folder'].forEach(choose);
    expect(shell.showItemInFolder).toHaveBeenCalledWith(join(data, 'logs', 'window.log'));
    expect(shell.openPath).toHaveBeenCalledWith(data);
  });

  it('pop up in a text field, and not on a bare part of the page', async () => {
    const { page, state } = await startShell({ languages: ['pt-BR'] });
    for (const isEditable of [false, true])
      page.emit('context-menu', {}, { isEditable, selectionText: '', editFlags: { canPaste: true } });
    expect(state.popups.map((items) => items.filter(({ enabled }) => enabled))).toEqual([
      [{ role: 'paste', label: 'Colar', enabled: true }],
    ]);
  });
});

it('saves a file where the dialog says, and logs one that cannot be written without its name', async () => {
  const { ask, bridge, dialog, readLog } = await startShell();
  const { name } = await ask('backups.create');
  const saveAs = (filePath) => {
    dialog.showSaveDialog.mockResolvedValue({ canceled: !filePath, filePath });
    return bridge.save('backups.file', { name });
  };
  const copy = join(tempFolder(), 'copy.db');
  expect(await saveAs('')).toEqual({ ok: true, value: { saved: false } });
  expect(await saveAs(copy)).toEqual({ ok: true, value: { saved: true } });
  expect(readFileSync(copy, 'latin1')).toMatch(/^SQLite/);
  expect(await saveAs(join(tempFolder(), 'gone', 'Hotel.db'))).toMatchObject({ error: { code: 'storage' } });
  expect(readLog()).toContain('A file was not saved: missing');
  expect(readLog()).not.toContain('Hotel');
});

it('suggests the home folder where there is no Documents, and again once the last folder has gone', async () => {
  const { ask, app, bridge, dialog } = await startShell({ hasDocuments: false });
  const { name } = await ask('backups.create');
  const stick = tempFolder();
  dialog.showSaveDialog.mockResolvedValueOnce({ filePath: join(stick, name) }).mockResolvedValue({ canceled: true });
  expect(await bridge.save('backups.file', { name })).toEqual({ ok: true, value: { saved: true } });
  rmSync(stick, { recursive: true });
  await bridge.save('backups.file', { name });
  const atHome = join(app.getPath('home'), name);
  expect(dialog.showSaveDialog.mock.calls.map(([, { defaultPath }]) => defaultPath)).toEqual([atHome, atHome]);
});

it('shows the folder of a PDF that no viewer opens', async () => {
  const { ask, bridge, dialog, shell, readLog } = await startShell();
  await ask('shop.loadExample');
  const [{ id, stock }] = await ask('materials.list');
  const filePath = join(tempFolder(), 'labels.pdf');
  dialog.showSaveDialog.mockResolvedValue({ filePath });
  shell.openPath.mockResolvedValue(`Failed to open ${filePath}`);
  await bridge.save('stock.labels', { rows: [{ materialId: id, rowId: stock[0].id }] });
  expect(shell.showItemInFolder.mock.calls).toEqual([[filePath]]);
  expect(readLog()).toContain('No viewer opened a PDF');
  expect(readLog()).not.toContain('labels.pdf');
});

describe('closing', () => {
  it('is not cut short by a second Quit', async () => {
    const { app, window, state } = await startShell();
    window.destroy();
    app.quit();
    expect(state.hasExited).toBe(false);
    await until(() => state.hasExited);
  });

  it("waits for the page's last edit, and stores a running plan", async () => {
    const { ask, bridge, app, window, state, data, dialog, readLog } = await startShell();
    const { orderIds } = await ask('shop.loadExample');
    await ask('settings.save', { ...(await ask('settings.get')), seconds: 300 });
    const firstPlan = new Promise((resolve) =>
      bridge.subscribe((event) => event.type !== 'data.changed' && resolve(event)),
    );
    await ask('planning.start', { orderIds, kind: 'slab' });
    expect(await firstPlan).toMatchObject({ type: 'planning.progress' });
    const typing = Promise.withResolvers();
    bridge.onClosing(() => typing.promise.then(() => ask('orders.create')).then(() => true));
    const before = (await ask('orders.list')).length;

    app.quit();
    window.close();
    expect(window.isDestroyed()).toBe(false);
    typing.resolve(null);
    await until(() => state.hasExited);
    const reopened = new TestShop(undefined, foldersOf(data));
    expect(await reopened.ask('orders.list', null)).toHaveLength(before + 1);
    expect((await reopened.ask('plans.search', {})).rows).toHaveLength(1);
    expect(dialog.showMessageBox).not.toHaveBeenCalled();
    expect(readLog()).toMatch(/Closed\s*$/);
  });

  it('asks when an edit cannot be saved, and stays unless told otherwise', async () => {
    const { bridge, window, dialog, state, ask } = await startShell();
    bridge.onClosing(async () => false);
    dialog.showMessageBox.mockResolvedValueOnce({ response: 0 }).mockResolvedValueOnce({ response: 1 });
    window.close();
    await until(() => dialog.showMessageBox.mock.settledResults.length);
    expect(dialog.showMessageBox.mock.calls[0][1]).toMatchObject({ buttons: ['Stay', 'Close anyway'], defaultId: 0 });
    expect(await ask('orders.list')).toEqual([]);
    expect(window.isDestroyed()).toBe(false);
    window.close();
    await until(() => state.hasExited);
  });

  it('is not held up for ever by a page that hangs', async () => {
    const { bridge, window, dialog } = await startShell();
    bridge.onClosing(() => new Promise(() => {}));
    dialog.showMessageBox.mockResolvedValue({ response: 1 });
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    window.close();
    await vi.runOnlyPendingTimersAsync();
    expect(window.isDestroyed()).toBe(true);
  });
});

it('logs errors and crashes of the page, and offers a reload', async () => {
  const { page, bridge, dialog, readLog, state } = await startShell();
  bridge.logFault('TypeError: x is undefined');
  await until(() => readLog().includes('Page: TypeError: x is undefined'));
  const crash = (response) => {
    dialog.showMessageBox.mockResolvedValueOnce({ response });
    Object.assign(page, { crashed: true }).emit('render-process-gone', {}, { reason: 'oom', exitCode: 5 });
  };
  crash(0);
  await until(() => page.reload.mock.calls.length);
  expect(dialog.showMessageBox.mock.calls[0][1].buttons).toEqual(['Reload', 'Quit']);
  expect(readLog()).toContain('gone: oom, exit code 5');
  crash(1);
  await until(() => state.hasExited);
});
