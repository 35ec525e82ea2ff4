import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { vi } from 'vitest';
import type { WindowBridge } from '../../../src-main/shop/api.ts';

/** Emits an event that listeners can prevent. True if none did. */
export function goesAhead(emitter: EventEmitter, name: string, fields = {}): boolean {
  let isPrevented = false;
  emitter.emit(name, { ...fields, preventDefault: () => (isPrevented = true) });
  return !isPrevented;
}

/** A page with the built preload in it. Messages are cloned and arrive later, as over IPC. */
class Page extends EventEmitter {
  bridge!: WindowBridge;
  crashed = false;
  destroyed = false;
  readonly #handlers = new Map();
  readonly #renderer = new EventEmitter();
  readonly ipc = Object.assign(new EventEmitter(), { handle: (name, handler) => this.#handlers.set(name, handler) });
  readonly setWindowOpenHandler = vi.fn();
  readonly executeJavaScript = vi.fn(async () => 0);
  readonly reload = vi.fn(() => (this.crashed = false));
  readonly isCrashed = () => this.crashed;
  readonly isDestroyed = () => this.destroyed;

  send(channel, ...values) {
    if (this.destroyed) throw new TypeError('Object has been destroyed');
    if (!this.crashed) setImmediate(() => this.#renderer.emit(channel, {}, ...structuredClone(values)));
  }

  runPreload(file) {
    const ipcRenderer = Object.assign(this.#renderer, {
      invoke: async (name, ...values) =>
        structuredClone(await this.#handlers.get(name)({}, ...structuredClone(values))),
      send: (name, ...values) => void setImmediate(() => this.ipc.emit(name, {}, ...structuredClone(values))),
    });
    const contextBridge = { exposeInMainWorld: (_, bridge) => (this.bridge = bridge) };
    runInNewContext(readFileSync(file, 'utf8'), { require: () => ({ contextBridge, ipcRenderer }) });
  }
}

export class Window extends EventEmitter {
  readonly webContents = new Page();
  readonly options;
  bounds = { x: 20, y: 20, width: 1366, height: 768 };
  minimized = false;
  url = '';
  readonly #paintsWhileHidden;
  readonly show = vi.fn();
  readonly isVisible = () => this.show.mock.calls.length > 0;
  readonly isMinimized = () => this.minimized;
  readonly restore = () => (this.minimized = false);
  readonly getBounds = () => this.bounds;
  readonly setBounds = (bounds) => (this.bounds = bounds);
  readonly isDestroyed = () => this.webContents.destroyed;

  /** Under Wayland a hidden window may never paint, and so never be ready to show. */
  constructor(options, paintsWhileHidden) {
    super();
    this.#paintsWhileHidden = paintsWhileHidden;
    this.options = options;
  }

  async loadURL(url) {
    this.url = url;
    this.webContents.runPreload(this.options.webPreferences.preload);
    if (this.#paintsWhileHidden) this.emit('ready-to-show');
  }

  close() {
    if (goesAhead(this, 'close')) this.destroy();
  }

  destroy() {
    if (this.isDestroyed()) return;
    this.webContents.destroyed = true;
    this.emit('closed');
  }
}
