import { TOPICS, type Revision, type Topic } from '../../src-main/domain/records/topics.ts';

/** A window rests this many times as long as a read took, so that following another's typing cannot tie up the shop. */
const REST_FACTOR = 4;
const LONGEST_REST_MS = 2000;
/** Others' writes wait for a pause in the typing, so that nothing changes under the user's fingers. */
export const TYPING_PAUSE_MS = 2000;
const POLL_MS = 50;
/** Stands for writes whose revisions are not known. */
const UNKNOWN = -1;

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

type Listener = (write: Required<Revision>) => void;

/** Tells of each write once, by its answer or by its event, whichever comes first. */
export class WriteFeed {
  typingUntil = 0;
  private readonly listeners = new Set<Listener>();
  private readonly answered = new Set<number>();
  /** Events come in order; answers need not. */
  private lastEvent = 0;

  subscribe(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  hearAnswer({ revision = 0, changed }: Partial<Revision>): void {
    if (changed) this.typingUntil = 0;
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
  private readonly feed: WriteFeed;
  private readonly read: Read;
  /** The revisions that the last read may lack. */
  private readonly unread = new Set<number>();
  private readonly writes = new Set<Promise<unknown>>();
  private running: Promise<boolean> | null = null;
  private isReadVoid = false;
  private isSound = true;
  private restUntil = 0;
  private isFollowing = false;

  constructor(feed: WriteFeed, read: Read) {
    this.feed = feed;
    this.read = read;
  }

  /** A write has touched what is read. */
  outdate(revision: number): void {
    this.unread.add(revision);
  }

  /** Reads what is outdated, at a pace that leaves the shop and the user in peace. */
  async follow(): Promise<void> {
    if (this.isFollowing) return;
    this.isFollowing = true;
    try {
      while (this.unread.size > 0) {
        while (performance.now() < Math.max(this.restUntil, this.feed.typingUntil)) await pause(POLL_MS);
        if (this.unread.size === 0) return;
        const start = performance.now();
        await this.attempt();
        const end = performance.now();
        this.restUntil = end + Math.min(LONGEST_REST_MS, (end - start) * REST_FACTOR);
      }
    } finally {
      this.isFollowing = false;
    }
  }

  /** Something else is wanted, so the read under way is not shown. */
  restart(): Promise<boolean> {
    this.isReadVoid = true;
    this.unread.add(UNKNOWN);
    return this.settled();
  }

  /** Resolves once every write heard of so far is on show. False if the last read failed. */
  async settled(): Promise<boolean> {
    await this.running;
    if (!this.isSound && !this.running) this.unread.add(UNKNOWN);
    // Another caller may have begun the read meanwhile.
    let isShown = false;
    while (!isShown && (this.unread.size > 0 || this.running)) isShown = await this.attempt();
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
    this.feed.typingUntil = performance.now() + TYPING_PAUSE_MS;
    if (answer.changed && answer.revision) this.unread.delete(answer.revision);
    return answer;
  }

  /** False if the read was void. */
  private attempt(): Promise<boolean> {
    return (this.running ??= this.run().finally(() => (this.running = null)));
  }

  private async run(): Promise<boolean> {
    if (this.writes.size > 0) return Promise.all(this.writes).then(() => false);
    this.unread.clear();
    this.isReadVoid = false;
    const show = await this.read();
    if (this.isReadVoid) {
      this.unread.add(UNKNOWN);
      return false;
    }
    this.isSound = show();
    return true;
  }
}
