import { mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { Arch, build, Platform, type Configuration } from 'electron-builder';
import ours from '../../electron.config.ts';
import { packagePath } from '../../src-main/hosts/folders.ts';
import { tempFolder } from '../store/folders.ts';

/**
 * Has electron-builder pack the app around an empty stand-in for Electron, and stops it before it would make an
 * installer, so that it downloads nothing. Returns a folder with exactly the files that it put beside Electron.
 */
export async function packagedFiles(system: string, arch: keyof typeof Arch, folder = tempFolder()) {
  const [electronDist, output, app] = ['electron', 'release', 'app'].map((name) => join(folder, name));
  mkdirSync(join(electronDist, 'Electron.app'), { recursive: true });
  const packed = new Error('The files are packed');
  const config: Configuration = {
    ...structuredClone(ours),
    electronDist,
    directories: { ...ours.directories, output },
    // That step renames Electron's own executables.
    afterExtract: ({ packager }) => void (packager.info.framework.beforeCopyExtraFiles = undefined),
    afterPack({ appOutDir }) {
      renameSync(join(appOutDir, system === 'darwin' ? 'Electron.app/Contents/Resources' : 'resources', 'app'), app);
      throw packed;
    },
  };
  const targets = Platform.fromString(system).createTarget('dir', Arch[arch]);
  await build({ projectDir: packagePath(), config, targets, publish: 'never' }).catch((error) => {
    if (error !== packed) throw error;
  });
  return app;
}
