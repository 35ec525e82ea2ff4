import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { saveFile, type Desktop } from '../../src-main/hosts/electron/file-saver.ts';
import { packagePath } from '../../src-main/hosts/folders.ts';
import { downloadBinary } from '../../src-main/launcher/electron-binary.ts';
import { runInWindow } from '../../src-main/launcher/open-window.ts';
import type { Bridge } from '../../src-main/shop/api.ts';
import { TestShop } from '../shop/test-shop.ts';
import { tempFolder } from '../store/folders.ts';

describe('saving a PDF', () => {
  async function printer() {
    const shop = new TestShop();
    const { saved } = await shop.plan({ ...(await shop.ask('shop.loadExample', null)), kind: 'roll' });
    const desktop = {
      askWhere: vi.fn<Desktop['askWhere']>(),
      open: vi.fn(async () => ''),
      documents: tempFolder(),
      lastFolderFile: join(tempFolder(), 'last'),
    };
    const printTo = (path: string | null) => {
      desktop.askWhere.mockResolvedValue(path);
      return saveFile(shop.shop, 'plans.pdf', { id: saved!.id }, desktop);
    };
    return { desktop, printTo };
  }

  it('writes it, opens it, and suggests the same folder next time', async () => {
    const { desktop, printTo } = await printer();
    const folder = tempFolder();
    const path = join(folder, 'mine.pdf');
    expect(await printTo(path)).toEqual({ ok: true, value: { saved: true } });
    expect(readFileSync(path, 'latin1')).toMatch(/^%PDF/);
    expect(await printTo(null)).toEqual({ ok: true, value: { saved: false } });
    expect(desktop.open.mock.calls).toEqual([[path]]);
    const [[first], [second]] = desktop.askWhere.mock.calls;
    expect([first, second]).toEqual([desktop.documents, folder].map((place) => join(place, basename(first))));
  });

  it('reports a file that cannot be written', async () => {
    const { desktop, printTo } = await printer();
    expect(await printTo(join(tempFolder(), 'gone', 'x.pdf'))).toMatchObject({ ok: false, error: { code: 'storage' } });
    expect(desktop.open).not.toHaveBeenCalled();
  });
});

it('builds a preload that needs nothing but Electron, and whose bridge never rejects', async () => {
  const page: Record<string, Bridge> = {};
  const invoke = vi.fn().mockResolvedValueOnce({ ok: true, value: [] }).mockRejectedValueOnce(new Error('gone'));
  const contextBridge = { exposeInMainWorld: (name: string, bridge: Bridge) => (page[name] = bridge) };
  const require = vi.fn(() => ({ contextBridge, ipcRenderer: { invoke, on: vi.fn() } }));
  runInNewContext(readFileSync(packagePath('dist', 'preload.cjs'), 'utf8'), { require });
  expect(require.mock.calls).toEqual([['electron']]);
  expect(await page.slabline.call('orders.list', null)).toEqual({ ok: true, value: [] });
  expect(await page.slabline.print(1)).toMatchObject({ ok: false, error: { code: 'unreachable' } });
});

describe('the launcher, with a stand-in for the electron package', () => {
  function electronPackage(installer: string, binary?: string): string {
    const folder = tempFolder();
    writeFileSync(join(folder, 'install.js'), installer);
    mkdirSync(join(folder, 'dist'));
    if (binary) writeFileSync(join(folder, 'dist', 'electron'), `#!/bin/sh\n${binary}`, { mode: 0o755 });
    const log = vi.spyOn(console, 'log').mockReturnValue();
    onTestFinished(() => log.mockRestore());
    return folder;
  }
  const INSTALLS = "require('fs').writeFileSync(__dirname + '/path.txt', 'electron')";

  it('gives the reason when the download fails', async () => {
    expect(await runInWindow(electronPackage('process.exit(1)'), [])).toBe("Electron's binary could not be downloaded");
  });

  it('does not wait for a download that hangs', async () => {
    const folder = electronPackage(
      "(function wait() { require('fs').existsSync(__dirname) && setTimeout(wait, 50) })()",
    );
    const patience = new AbortController();
    const outcome = downloadBinary(folder, patience.signal);
    patience.abort();
    expect(await outcome).toBe('slow');
  });

  it.skipIf(process.platform === 'win32')('runs the binary once it is fetched, and notices if it fails', async () => {
    const note = join(tempFolder(), 'ran');
    expect(await runInWindow(electronPackage(INSTALLS, 'echo yes > "$1"'), [note])).toBeNull();
    expect(readFileSync(note, 'utf8')).toBe('yes\n');
    expect(await runInWindow(electronPackage(INSTALLS, 'exit 127'), [])).toBe('Electron could not open a window');
  });
});
