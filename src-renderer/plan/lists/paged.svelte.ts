import type { Page } from '../../../src-main/domain/records/queries.ts';

type Ask<Row> = (page: { offset: number; limit: number }) => Promise<Page<Row> | undefined>;

/** The page on show of a search that the shop answers. */
export class Paged<Row> {
  rows = $state.raw<Row[]>([]);
  total = $state(0);
  offset = $state(0);
  /** False until the first answer. */
  loaded = $state(false);
  readonly size: number;
  private readonly ask: Ask<Row>;
  private latest: Promise<boolean> = Promise.resolve(false);
  private wanted = 0;

  constructor(size: number, ask: Ask<Row>) {
    this.size = size;
    this.ask = ask;
  }

  /** Asks for a page, by default the same again. Answers may come in any order: only the last one asked for counts. */
  load(offset = this.wanted): Promise<boolean> {
    this.wanted = offset;
    const request: Promise<boolean> = this.ask({ offset, limit: this.size }).then((page) => {
      if (request !== this.latest) return this.latest;
      if (!page) return false;
      const last = Math.max(0, Math.ceil(page.total / this.size) - 1) * this.size;
      if (offset > last) return this.load(last);
      [this.rows, this.total, this.offset, this.loaded] = [page.rows, page.total, offset, true];
      return true;
    });
    return (this.latest = request);
  }
}
