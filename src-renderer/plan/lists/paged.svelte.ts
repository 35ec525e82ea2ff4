import type { Page } from '../../../src-main/domain/records/queries.ts';
import type { Backend } from '../../backend/backend.svelte.ts';
import { Live, type Query, type Reader } from '../../backend/live.svelte.ts';

interface PagedQuery<Row, Search> extends Pick<Query<unknown, unknown>, 'topics' | 'while'> {
  search(): Search;
  read(shop: Reader, search: Search, page: { offset: number; limit: number }): Promise<Page<Row>>;
  take?(rows: Row[]): void;
}

/** The page on show of a live search. */
export class Paged<Row, Search = unknown> {
  rows = $state.raw<Row[]>([]);
  total = $state(0);
  offset = $state(0);
  /** The search that the rows answer. Undefined until the first answer. */
  searched = $state.raw<Search>();
  readonly size: number;
  readonly live: Live<Page<Row>, { search: Search; offset: number }>;
  private wanted = $state(0);

  constructor(backend: Backend, size: number, query: PagedQuery<Row, Search>) {
    this.size = size;
    this.live = new Live(backend, {
      ...query,
      of: () => ({ search: query.search(), offset: this.wanted }),
      read: (shop, { search, offset }) => query.read(shop, search, { offset, limit: size }),
      take: ({ rows, total }, { search, offset }) => {
        const last = Math.max(0, Math.ceil(total / size) - 1) * size;
        if (offset > last) return this.turnTo(last);
        [this.rows, this.total, this.offset, this.searched] = [rows, total, offset, search];
        query.take?.(rows);
      },
    });
  }

  get loaded(): boolean {
    return this.searched !== undefined;
  }

  turnTo(offset: number): void {
    this.wanted = offset;
  }
}
