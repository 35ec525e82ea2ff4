import type {
  Answer,
  Bridge,
  Failure,
  FileHandler,
  HandlerName,
  Input,
  Output,
  Result,
  ShopEvent,
} from '../../src-main/shop/api.ts';
import { WriteFeed } from './refetcher.ts';
import { createWebBridge } from './web-bridge.ts';

declare global {
  interface Window {
    /** Set by Electron's preload script. */
    slabline?: Bridge;
  }
}

const RESTORED_MARK = 'slabline-restored';

const never = new Promise<never>(() => {});

/** A $state proxy cannot cross Electron's bridge. This is several times as fast as a snapshot, for a long list. */
const plainCopy = <Data>(data: Data): Data => JSON.parse(JSON.stringify(data ?? null));

/** The one door to the shop, over IPC in Electron and over HTTP in a browser. */
export class Backend {
  readonly inBrowser = window.slabline === undefined;
  connection = $state<'opening' | 'open' | 'lost'>(this.inBrowser ? 'opening' : 'open');
  /** This page was loaded because a backup had been restored. */
  readonly followsRestore = sessionStorage.getItem(RESTORED_MARK) !== null;
  private readonly bridge = window.slabline ?? createWebBridge((open) => this.setConnection(open));
  readonly writes = new WriteFeed();
  /** Tells the user of a failure. */
  readonly report: (failure: Failure) => void;
  /** Names the data that this page shows. It is asked for once, ahead of anything else. */
  private knownDataId: string | undefined;
  private isVoid = false;

  constructor(report: (failure: Failure) => void) {
    this.report = report;
    sessionStorage.removeItem(RESTORED_MARK);
    this.bridge.subscribe((event) =>
      event.type === 'data.restored' ? this.startAfresh() : this.writes.hearEvent(event),
    );
    // Ahead of the app's own listener, which would hold the page for edits that belong to the replaced data.
    addEventListener('beforeunload', (event) => this.isVoid && event.stopImmediatePropagation());
  }

  get dataId(): string | undefined {
    return this.knownDataId;
  }

  /** For callers that show a failure in its own place. */
  async call<Name extends HandlerName>(name: Name, input: Input<Name>): Promise<Answer<Name>> {
    const plain = plainCopy(input);
    if (this.knownDataId === undefined) {
      const named = await this.bridge.call('shop.dataId', null);
      if (!named.ok) return named;
      this.knownDataId ??= named.value;
    }
    const result = await this.bridge.call(name, plain, this.knownDataId);
    // The event is missed by a page that was cut off at the time.
    if (!result.ok && result.error.code === 'data-restored') this.startAfresh();
    this.writes.hearAnswer(result);
    return this.isVoid ? never : result;
  }

  /** Tells the user of a failure, and then answers undefined. */
  async ask<Name extends HandlerName>(name: Name, input: Input<Name>): Promise<Output<Name> | undefined> {
    return this.valueOf(await this.call(name, input));
  }

  /** True once the user has the file. */
  async save<Name extends FileHandler>(name: Name, input: Input<Name>): Promise<boolean> {
    return this.valueOf(await this.bridge.save(name, plainCopy(input)))?.saved ?? false;
  }

  subscribe(listener: (event: ShopEvent) => void): () => void {
    return this.bridge.subscribe(listener);
  }

  /** Reloads after a restore. Calls under way never answer, so the page shows no failure as it goes. */
  startAfresh(): void {
    if (this.isVoid) return;
    this.isVoid = true;
    sessionStorage.setItem(RESTORED_MARK, 'yes');
    location.reload();
  }

  private setConnection(isOpen: boolean): void {
    if (isOpen && this.connection === 'lost') this.writes.reconnected();
    this.connection = isOpen ? 'open' : 'lost';
  }

  private valueOf<T>(result: Result<T>): T | undefined {
    if (result.ok) return result.value;
    this.report(result.error);
    return undefined;
  }
}
