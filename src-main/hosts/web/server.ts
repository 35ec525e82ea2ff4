import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { badInput } from '../../domain/faults/input-error.ts';
import { TERMINAL_LOG } from '../log.ts';
import { cutOffEndlessBody, LOOPBACK } from './guards.ts';
import { route, type Site } from './routes.ts';

/** Tried first, so that a bookmark keeps working. */
const USUAL_PORT = 7522;

export interface WebHost {
  url: string;
  /** Closes the shop too, before the pages are cut off, so that they hear how a running plan ended. */
  close(): Promise<void>;
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, LOOPBACK), 'listening');
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    const { code, message } = error as NodeJS.ErrnoException;
    const causes: Partial<Record<string, string>> = {
      EADDRINUSE: `${port} is in use; choose another, or leave it out`,
      EACCES: `${port} is reserved by the system; choose one over 1023`,
      ERR_SOCKET_BAD_PORT: `must be a whole number from 0 to 65535, not ${port}`,
    };
    throw badInput('--port', causes[code ?? ''] ?? message);
  }
}

/** Serves a shop on this machine alone, and takes charge of closing it. */
export async function startWebHost(site: Site, port?: number): Promise<WebHost> {
  const server = createServer((request, response) => {
    cutOffEndlessBody(request, response);
    route(site, request, response).catch((error: unknown) => {
      if (!request.readableAborted) (site.log ?? TERMINAL_LOG).fault('Web host', error);
      response.destroy();
    });
  });
  try {
    await listen(server, port);
  } catch (error) {
    await site.shop.close();
    throw error;
  }
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    async close() {
      await site.shop.close();
      // Lets what was just written reach the sockets.
      await setImmediate();
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
