import type { Configuration } from 'electron-builder';

/** electron-builder finds this file only when told: `electron-builder --config electron.config.ts`. */
export default {
  appId: 'app.slabline',
  productName: 'Slabline',
  // The default output folder, dist/, holds the build that is being packaged.
  directories: { output: 'release', buildResources: 'assets' },
  files: ['package.json', 'LICENSE', 'dist/**', 'migrations/**', 'assets/**'],
  // better-sqlite3 ships Node-API binaries, which Electron loads as they are.
  npmRebuild: false,
  // Worker threads and HiGHS's .wasm are not unpacked from an archive by themselves.
  asar: false,
  icon: 'assets/icon.png',
  publish: null,
  win: { target: 'nsis' },
  mac: { target: 'dmg', category: 'public.app-category.business' },
  // A .deb would need a homepage and a maintainer's address, and the project has neither.
  linux: { target: ['AppImage', 'tar.gz'], category: 'Office' },
} satisfies Configuration;
