import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  // Bundled, because loading their many small files would slow every start of the command.
  ssr: { noExternal: ['zod', 'commander'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: source('../dist'),
    emptyOutDir: false,
    rolldownOptions: {
      input: { slabline: source('hosts/cli/main.ts'), 'solver-worker': source('shop/solver/worker.ts') },
      // One flat folder, so that every chunk finds the worker beside itself.
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
