import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BrowserContext, Page } from 'playwright-core';
import type { HandlerName, Input, Output, Result } from '../../../src-main/shop/api.ts';

const COMMAND = fileURLToPath(new URL('../../../dist/slabline.js', import.meta.url));

function addressOf(server: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = '';
    const hear = (chunk: Buffer): void => {
      output += chunk.toString();
      const address = /(http:\/\/127\.0\.0\.1:\d+)\S*\s/.exec(output)?.[1];
      if (address) resolve(address);
    };
    server.stdout?.on('data', hear);
    server.stderr?.on('data', hear);
    server.once('exit', () => reject(new Error(`slabline serve ended. Has "npm run build" been run?\n${output}`)));
  });
}

/** The built app with a data folder of its own, and a browser window on it. */
export class App {
  page!: Page;
  /** Uncaught errors, native dialogs and requests to other hosts. There should be none. */
  readonly faults: string[] = [];
  readonly #browser: BrowserContext;
  #data = '';
  #address = '';
  #server: ChildProcess | undefined;

  constructor(browser: BrowserContext) {
    this.#browser = browser;
  }

  async start(): Promise<void> {
    this.#data ||= await mkdtemp(join(tmpdir(), 'slabline-e2e-'));
    await this.startServer();
    await this.openWindow();
  }

  /** Closes the window and the server, and starts both again on the same data. */
  async restart(): Promise<void> {
    await this.page.close();
    await this.stopServer();
    this.#address = '';
    await this.start();
  }

  async dispose(): Promise<void> {
    await this.page?.close();
    await this.stopServer();
    await rm(this.#data, { recursive: true, force: true });
  }

  /** On the port that it had before, if it had one. */
  async startServer(): Promise<void> {
    const port = this.#address ? new URL(this.#address).port : '0';
    this.#server = spawn(process.execPath, [COMMAND, 'serve', '--port', port, '--data', this.#data]);
    this.#address = await addressOf(this.#server);
  }

  async stopServer(): Promise<void> {
    const server = this.#server;
    if (!server || server.exitCode !== null || server.signalCode !== null) return;
    server.kill();
    await once(server, 'exit');
  }

  async openWindow(): Promise<void> {
    this.page = await this.#browser.newPage();
    this.page.on('pageerror', (error) => this.faults.push(error.stack ?? error.message));
    this.page.on('dialog', (dialog) => {
      this.faults.push(`dialog: ${dialog.type()}`);
      void dialog.dismiss();
    });
    this.page.on('request', (request) => {
      if (new URL(request.url()).origin !== this.#address) this.faults.push(`request: ${request.url()}`);
    });
    await this.#load();
  }

  /** Shows what a new window would, at less cost. */
  async startOver(): Promise<void> {
    // Away from the app, which would store its place again.
    await this.page.goto(`${this.#address}/nowhere`);
    await this.page.evaluate(() => sessionStorage.clear());
    await this.#load();
  }

  async #load(): Promise<void> {
    await this.page.goto(this.#address);
    await this.page.getByRole('main').getByRole('heading').first().waitFor();
  }

  /** Calls the shop as the page does, to set a scene or to see what is stored. */
  async call<Name extends HandlerName>(name: Name, input: Input<Name>): Promise<Output<Name>> {
    const html = await (await fetch(this.#address)).text();
    const headers = { 'X-Slabline-Token': /name="slabline-token" content="(\w+)"/.exec(html)![1] };
    const response = await fetch(`${this.#address}/api/${name}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(input),
    });
    const result = (await response.json()) as Result<Output<Name>>;
    if (!result.ok) throw new Error(result.error.message);
    return result.value;
  }
}
