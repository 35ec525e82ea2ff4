import type {
  Bridge,
  Failure,
  FileHandler,
  HandlerName,
  Input,
  Output,
  Result,
  ShopEvent,
} from '../../src-main/shop/api.ts';
import { createWebBridge } from './web-bridge.ts';

declare global {
  interface Window {
    /** Set by Electron's preload script. */
    slabline?: Bridge;
  }
}

/** The one door to the shop, over IPC in Electron and over HTTP in a browser. */
export class Backend {
  readonly inBrowser = window.slabline === undefined;
  connection = $state<'opening' | 'open' | 'lost'>(this.inBrowser ? 'opening' : 'open');
  readonly #bridge = window.slabline ?? createWebBridge((open) => (this.connection = open ? 'open' : 'lost'));
  readonly #report: (failure: Failure) => void;

  constructor(report: (failure: Failure) => void) {
    this.#report = report;
  }

  /** For callers that show a failure in its own place. */
  call<Name extends HandlerName>(name: Name, input: Input<Name>): Promise<Result<Output<Name>>> {
    // A $state proxy cannot cross Electron's bridge.
    return this.#bridge.call(name, $state.snapshot(input) as Input<Name>);
  }

  /** Tells the user of a failure, and then answers undefined. */
  async ask<Name extends HandlerName>(name: Name, input: Input<Name>): Promise<Output<Name> | undefined> {
    return this.#valueOf(await this.call(name, input));
  }

  /** True once the user has the file. */
  async save<Name extends FileHandler>(name: Name, input: Input<Name>): Promise<boolean> {
    return this.#valueOf(await this.#bridge.save(name, $state.snapshot(input) as Input<Name>))?.saved ?? false;
  }

  subscribe(listener: (event: ShopEvent) => void): () => void {
    return this.#bridge.subscribe(listener);
  }

  #valueOf<T>(result: Result<T>): T | undefined {
    if (result.ok) return result.value;
    this.#report(result.error);
    return undefined;
  }
}
