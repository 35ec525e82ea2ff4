import { TOPICS, type Revision, type Topic } from '../../src-main/domain/records/topics.ts';

/** A window rests this many times as long as a read took, so that following another's typing cannot tie up the shop. */
const REST_FACTOR = 4;
const LONGEST_REST_MS = 2000;
/** Stands for writes whose revisions are not known. */
const UNKNOWN = -1;

type Listener = (write: Required<Revision>) => void;

/** Tells of each write once, by its answer or by its event, whichever comes first. */
export class WriteFeed {
  private readonly listeners = new Set<Listener>();
  private readonly answered = new Set<number>();
  /** Events come in order; answers need not. */
  private lastEvent = 0;

  subscribe(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  hearAnswer({ revision = 0, changed }: Partial<Revision>): void {
    if (!changed || revision <= this.lastEvent) return;
    this.answered.add(revision);
    this.tell(revision, changed);
  }

  hearEvent({ revision, changed }: Revision): void {
    if (!changed) return;
    this.lastEvent = revision;
    if (!this.answered.delete(revision)) this.tell(revision, changed);
  }

  /** After a break in the events, anything may have changed, and the shop may be counting from 0 again. */
  reconnected(): void {
    this.answered.clear();
    this.lastEvent = 0;
    this.tell(UNKNOWN, TOPICS);
  }

  private tell(revision: number, changed: readonly Topic[]): void {
    for (const listener of this.listeners) listener({ revision, changed });
  }
}

/** Answers the function that shows what was read, or that tells of the failure and returns false. */
type Read = () => Promise<() => boolean>;

/** Decides when a live query reads. It has one read under way at a time, so an older answer never follows a newer. */
export class Refetcher {
  private readonly read: Read;
  /** The revisions that the last read may lack. */
  private readonly unread = new Set<number>();
  private readonly writes = new Set<Promise<unknown>>();
  private running: Promise<void> | null = null;
  private isReadVoid = false;
  private isSound = true;
  private restUntil = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(read: Read) {
    this.read = read;
  }

  /** A write has touched what is read. */
  outdate(revision = UNKNOWN): void {
    this.unread.add(revision);
    this.timer ??= setTimeout(() => void this.settled(), Math.max(0, this.restUntil - performance.now()));
  }

  /** Something else is wanted, so the read under way is not shown. */
  restart(): Promise<boolean> {
    this.isReadVoid = true;
    this.unread.add(UNKNOWN);
    return this.settled();
  }

  /** Resolves once every write heard of so far is on show. False if the last read failed. */
  async settled(): Promise<boolean> {
    clearTimeout(this.timer);
    this.timer = undefined;
    await this.running;
    if (this.unread.size > 0) this.running ??= this.run().finally(() => (this.running = null));
    await this.running;
    return this.isSound;
  }

  /**
   * For a write that the screen shows already, such as typing: it causes no read. A read that it overlaps could put
   * the old text back, and is made again.
   */
  async write<Answer extends Partial<Revision>>(sent: Promise<Answer>): Promise<Answer> {
    this.isReadVoid = true;
    this.writes.add(sent);
    const answer = await sent;
    this.writes.delete(sent);
    if (answer.changed && answer.revision) this.unread.delete(answer.revision);
    return answer;
  }

  private async run(): Promise<void> {
    for (;;) {
      while (this.writes.size > 0) await Promise.all(this.writes);
      if (this.unread.size === 0) return;
      this.unread.clear();
      this.isReadVoid = false;
      const start = performance.now();
      const show = await this.read();
      const end = performance.now();
      this.restUntil = end + Math.min(LONGEST_REST_MS, (end - start) * REST_FACTOR);
      if (!this.isReadVoid) return void (this.isSound = show());
      this.unread.add(UNKNOWN);
    }
  }
}
