import { untrack } from 'svelte';
import type { Failure, HandlerName, Input, Output, Revision, Topic } from '../../src-main/shop/api.ts';
import type { Backend } from './backend.svelte.ts';
import { Refetcher } from './refetcher.ts';

/** The shop, as a query asks it. A failure ends the read and is told to the user, and the last value stays. */
export interface Reader {
  get<Name extends HandlerName>(name: Name, input: Input<Name>): Promise<Output<Name>>;
  /** Null for a record that has gone. */
  find<Name extends HandlerName>(name: Name, input: Input<Name>): Promise<Output<Name> | null>;
}

export interface Query<Value, Key> {
  topics: readonly Topic[];
  /** What is asked for, as plain data made from reactive state. While it is undefined, nothing is read. */
  of?: () => Key | undefined;
  /** For state that outlives its screen: while this is false, it reads only when it is asked to. */
  while?: () => boolean;
  read(shop: Reader, key: Key): Promise<Value>;
  /** For state that lays typing over what is read. */
  take?(value: Value, key: Key): void;
}

class ReadFailed extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.code);
    this.failure = failure;
  }
}

function readerOf(backend: Backend): Reader {
  const find: Reader['find'] = async (name, input) => {
    const result = await backend.call(name, input);
    if (!result.ok && result.error.code !== 'not-found') throw new ReadFailed(result.error);
    return result.ok ? result.value : null;
  };
  const get: Reader['get'] = async (name, input) => {
    const result = await backend.call(name, input);
    if (!result.ok) throw new ReadFailed(result.error);
    return result.value;
  };
  return { get, find };
}

/**
 * The one way in which a screen reads the shop. It reads again when its key changes, when any window or process writes
 * to one of its topics, and after a break in the connection. Make it while a component starts: it ends with that one.
 */
export class Live<Value, Key = null> {
  private last = $state.raw<{ key: string; value: Value }>();
  private lastText: string | undefined;
  private askedKey: string | undefined;
  private isEnded = false;
  private readonly backend: Backend;
  private readonly query: Query<Value, Key>;
  private readonly refetcher: Refetcher;
  private readonly isWatched: boolean = $derived.by(() => this.query.while?.() ?? true);
  private readonly key: string | undefined = $derived.by(() => JSON.stringify(this.query.of ? this.query.of() : null));

  constructor(backend: Backend, query: Query<Value, Key>) {
    this.backend = backend;
    this.query = query;
    this.refetcher = new Refetcher(backend.writes, () => this.read());
    const unsubscribe = backend.writes.subscribe(({ revision, changed }) => {
      if (!changed.some((topic) => query.topics.includes(topic))) return;
      this.refetcher.outdate(revision);
      if (this.isWatched) void this.refetcher.follow();
    });
    $effect(() => {
      // A write between a read and the opening of the events would go unheard.
      if (backend.connection === 'opening' || !this.isWatched) return;
      void this.key;
      untrack(() => void this.settled());
    });
    $effect(() => () => {
      this.isEnded = true;
      unsubscribe();
    });
  }

  /** What was read last, though it may be for an earlier key. It is the same object for as long as it is equal. */
  get value(): Value | undefined {
    return this.last?.value;
  }

  /** Undefined until the present key has been read. */
  get current(): Value | undefined {
    return this.last?.key === this.key ? this.value : undefined;
  }

  /** Resolves once the present key, and every write that this window has had answered, is on show. False on failure. */
  settled(): Promise<boolean> {
    return this.isEnded || this.key === this.askedKey ? this.refetcher.settled() : this.refresh();
  }

  /** Reads again though no write was heard of: after a refusal, or to try again. */
  refresh(): Promise<boolean> {
    if (!this.isEnded) this.askedKey = this.key;
    return this.refetcher.restart();
  }

  /** Wraps a call whose effect is on show already, such as typing, so that it neither causes nor crosses a read. */
  write<Answer extends Partial<Revision>>(sent: Promise<Answer>): Promise<Answer> {
    return this.refetcher.write(sent);
  }

  private async read(): Promise<() => boolean> {
    const key = this.askedKey;
    if (key === undefined || this.isEnded) return () => true;
    try {
      const value = await this.query.read(readerOf(this.backend), JSON.parse(key));
      return () => this.show(key, value);
    } catch (error) {
      if (!(error instanceof ReadFailed)) throw error;
      return () => {
        if (!this.isEnded) this.backend.report(error.failure);
        return false;
      };
    }
  }

  private show(key: string, value: Value): true {
    if (this.isEnded || key !== this.key) return true;
    const text = key + JSON.stringify(value);
    if (text !== this.lastText) [this.last, this.lastText] = [{ key, value }, text];
    this.query.take?.(this.last?.value ?? value, JSON.parse(key));
    return true;
  }
}
