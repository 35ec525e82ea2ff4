import type { Configuration } from 'electron-builder';
import manifest from './package.json' with { type: 'json' };

/**
 * What an installer holds besides Electron. The production dependencies are added by themselves, less what is
 * excluded here. Each system gets the whole list: a list of its own with only exclusions would take the whole checkout.
 */
const filesFor = (system: 'win32' | 'darwin' | 'linux'): string[] => [
  'LICENSE',
  ...manifest.files.map((folder) => `${folder}/**`),
  // The command line's Node: Electron has its own.
  `!**/node_modules/{${Object.keys(manifest.optionalDependencies).join(',')}}/**`,
  '!**/node_modules/better-sqlite3/{deps,src}/**',
  `!**/node_modules/better-sqlite3/prebuilds/!(${system}-\${arch}.node)`,
  '!**/node_modules/node-addon-api/**',
  '!**/node_modules/dejavu-fonts-ttf/{*.txt,ttf/!(DejaVuSansCondensed.ttf|DejaVuSansCondensed-Bold.ttf)}',
  '!**/node_modules/pdfkit/js/pdfkit.{browser.mjs,standalone.js}',
  '!**/*.map',
];

/** electron-builder finds this file only when told: `electron-builder --config electron.config.ts`. */
export default {
  appId: 'app.slabline',
  productName: 'Slabline',
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  // The default output folder, dist/, holds the build that is being packaged.
  directories: { output: 'release', buildResources: 'assets' },
  // better-sqlite3 ships Node-API binaries, which Electron loads as they are.
  npmRebuild: false,
  allowMissingDependencies: false,
  // Worker threads and HiGHS's .wasm are not unpacked from an archive by themselves.
  asar: false,
  // The default runtime of an AppImage needs libfuse.so.2, which current distributions lack. This one is static.
  toolsets: { appimage: '1.0.3' },
  icon: 'assets/icon.png',
  publish: null,
  win: { files: filesFor('win32'), target: 'nsis' },
  mac: {
    files: filesFor('darwin'),
    target: { target: 'dmg', arch: ['arm64', 'x64'] },
    category: 'public.app-category.business',
    // Apple silicon runs nothing that is wholly unsigned. This signature needs no certificate, and vouches for nobody.
    identity: '-',
    hardenedRuntime: false,
  },
  // A .deb would need a homepage and a maintainer's address, and the project has neither.
  linux: { files: filesFor('linux'), target: ['AppImage', 'tar.gz'], category: 'Office', syncDesktopName: true },
} satisfies Configuration;
