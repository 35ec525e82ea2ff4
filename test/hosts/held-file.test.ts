/** Saving onto a file that another program has open, which Windows refuses. */
import fs, { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { requireWritable, writeOutput } from '../../src-main/hosts/cli/files.ts';
import { tempFolder } from '../store/folders.ts';
import { startShell } from './stand-in/electron.ts';

/** An older file, and Windows's answers while a viewer has it open. The viewer lets go after `renames` attempts. */
function heldFile(name: string, renames = Infinity) {
  const path = join(tempFolder(), name);
  writeFileSync(path, 'older');
  const { renameSync, openSync } = fs;
  const refuse = (code, syscall) => {
    throw Object.assign(new Error(code), { code, syscall });
  };
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) =>
    to === path && renames-- > 0 ? refuse('EPERM', 'rename') : renameSync(from, to),
  );
  vi.spyOn(fs, 'openSync').mockImplementation((file, flags, mode) =>
    file === path && flags === 'r+' ? refuse('EBUSY', 'open') : openSync(file, flags, mode),
  );
  syncBuiltinESMExports();
  const release = () => (vi.restoreAllMocks(), syncBuiltinESMExports());
  onTestFinished(release);
  const startOf = (file) => readFileSync(join(dirname(path), file), 'latin1').slice(0, 6);
  const folder = () => Object.fromEntries(readdirSync(dirname(path)).map((file) => [file, startOf(file)]));
  return { path, folder, release };
}

describe('in the window', () => {
  async function saver(options = {}) {
    const { ask, bridge, dialog } = await startShell(options);
    const { name } = await ask('backups.create');
    const held = heldFile('copy.db');
    dialog.showSaveDialog.mockResolvedValueOnce({ filePath: held.path });
    const press = (label, first = () => {}) =>
      dialog.showMessageBox.mockImplementationOnce(async (_, { buttons }) => {
        first();
        return { response: buttons.indexOf(label) };
      });
    return { ...held, dialog, press, save: async () => (await bridge.save('backups.file', { name })).value.saved };
  }

  it('asks until the viewer is closed, and then replaces the file', async () => {
    const { press, save, release, folder, dialog } = await saver();
    press('Try again');
    press('Try again', release);
    expect([await save(), folder()]).toEqual([true, { 'copy.db': 'SQLite' }]);
    expect(dialog.showMessageBox.mock.calls[1][1].message).toBe('copy.db is open in another program.');
  });

  it('offers a free name beside it', async () => {
    const { press, save, folder, dialog } = await saver();
    press('Save under another name…');
    dialog.showSaveDialog.mockImplementationOnce(async (_, { defaultPath }) => ({ filePath: defaultPath }));
    expect([await save(), folder()]).toEqual([true, { 'copy.db': 'older', 'copy (2).db': 'SQLite' }]);
  });

  it("leaves nothing behind when cancelled, and asks in the shop's language", async () => {
    const { press, save, folder, dialog } = await saver({ languages: ['pt-BR'] });
    press('Cancelar');
    expect([await save(), folder()]).toEqual([false, { 'copy.db': 'older' }]);
    expect(dialog.showMessageBox.mock.calls[0][1]).toMatchObject({
      message: 'copy.db está aberto em outro programa.',
      cancelId: 2,
    });
  });
});

describe('in the command', () => {
  it('is refused before the planning', () => {
    expect(() => requireWritable(heldFile('plan.pdf').path)).toThrow('another program has it open; close it there');
  });

  it('keeps a finished file under a free name, and says which', () => {
    const { path, folder } = heldFile('plan.pdf');
    expect(() => writeOutput(path, Buffer.from('second'))).toThrow(/has it open, so the new file is .*plan \(2\)\.pdf/);
    expect(() => writeOutput(path, Buffer.from('third'))).toThrow('plan (3).pdf');
    expect(folder()).toEqual({ 'plan.pdf': 'older', 'plan (2).pdf': 'second', 'plan (3).pdf': 'third' });
  });

  it('outwaits a virus scanner', () => {
    const { path, folder } = heldFile('plan.pdf', 2);
    writeOutput(path, Buffer.from('newer'));
    expect(folder()).toEqual({ 'plan.pdf': 'newer' });
  });
});
