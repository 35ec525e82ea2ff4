import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

export default defineConfig({
  root: import.meta.dirname,
  // Relative, so that the same files load from app:// and from the web host.
  base: './',
  plugins: [svelte()],
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    license: { fileName: 'bundled-licenses.md' },
    // The content security policy allows files of our own only, so nothing is inlined as a data URL.
    assetsInlineLimit: 0,
    // Read from the local disk, where one file is the quickest.
    chunkSizeWarningLimit: 1000,
  },
});
