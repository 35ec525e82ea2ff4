import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const dist = source('../dist');

/** Emptying dist/ would take the renderer and the preload with it, so only this build's old chunks go. */
const tidyDist: Plugin = {
  name: 'tidy-dist',
  applyToEnvironment: ({ name }) => name === 'ssr',
  writeBundle(_, bundle) {
    for (const name of readdirSync(dist)) if (name.endsWith('.js') && !(name in bundle)) rmSync(join(dist, name));
    chmodSync(join(dist, 'slabline.js'), 0o755);
  },
};

export default defineConfig({
  plugins: [tidyDist],
  build: { target: 'node20', outDir: dist, emptyOutDir: false },
  environments: {
    ssr: {
      // Bundled, because loading their many small files would slow every start of the command.
      resolve: { noExternal: ['zod', 'commander', 'fastest-levenshtein'] },
      build: {
        license: { fileName: 'bundled-licenses.md' },
        rolldownOptions: {
          input: {
            slabline: source('hosts/cli/main.ts'),
            'solver-worker': source('shop/solver/worker.ts'),
            'solver-process': source('shop/solver/process/main.ts'),
            'electron-main': source('hosts/electron/main.ts'),
          },
          // One flat folder, so that every chunk finds the worker beside itself.
          output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
        },
      },
    },
    // A sandboxed preload must be a single CommonJS file.
    preload: {
      consumer: 'server',
      build: {
        rolldownOptions: {
          input: source('hosts/electron/preload.ts'),
          output: { format: 'cjs', entryFileNames: 'preload.cjs' },
        },
      },
    },
  },
  builder: {
    async buildApp(builder) {
      for (const name of ['ssr', 'preload']) await builder.build(builder.environments[name]);
    },
  },
});
