/** `npm run dev`: Vite serves the renderer with hot reload, and passes /api to a backend that restarts on change. */
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer as createSocketServer, type AddressInfo } from 'node:net';
import { createServer } from 'vite';
import { packagePath } from '../hosts/folders.ts';
import { LOOPBACK, withToken } from '../hosts/web/guards.ts';
import { closeOnShutdown } from '../hosts/web/shutdown.ts';

async function freePort(): Promise<number> {
  const probe = createSocketServer().listen(0, LOOPBACK);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

// Both outlive the backend's restarts, so an open page keeps working.
const [port, token] = [await freePort(), randomBytes(32).toString('hex')];

const vite = await createServer({
  configFile: packagePath('src-renderer', 'vite.config.ts'),
  clearScreen: false,
  plugins: [{ name: 'slabline-token', transformIndexHtml: (html) => withToken(html, token) }],
  server: {
    host: LOOPBACK,
    cors: false,
    proxy: {
      '/api/': {
        target: `http://${LOOPBACK}:${port}`,
        changeOrigin: true,
        // Vite has checked the Host, and the backend still asks for the token.
        headers: { origin: `http://${LOOPBACK}:${port}` },
        // An EventSource retries after a broken connection, but gives up for good after an error status.
        configure: (proxy) => {
          proxy.on('error', (_error, _request, response) => response.destroy());
          proxy.on('proxyRes', (answer, _request, response) => answer.on('error', () => response.destroy()));
        },
      },
    },
  },
});
await vite.listen();

const watched = ['src-main', 'migrations'].map((folder) => `--watch-path=${packagePath(folder)}`);
const entry = packagePath('src-main', 'launcher', 'dev-backend.ts');
const backend = spawn(process.execPath, [...watched, '--watch-preserve-output', entry], {
  stdio: ['ignore', 'inherit', 'inherit'],
  env: { ...process.env, SLABLINE_DEV_PORT: String(port), SLABLINE_DEV_TOKEN: token },
});
const backendEnded = once(backend, 'exit');
process.once('exit', () => backend.kill());
vite.printUrls();

await closeOnShutdown(async () => {
  backend.kill();
  await Promise.all([backendEnded, vite.close()]);
});
