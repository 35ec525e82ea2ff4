import { SvelteSet } from 'svelte/reactivity';
import type { Cell } from '../../src-main/domain/records/cell.ts';
import type { WantedPiece } from '../../src-main/domain/records/stock-fit.ts';
import type { StockQuery } from '../../src-main/domain/records/stock-search.ts';

export type FinderName = 'search' | 'fit';

/** What has been asked in a view of the whole yard. It is kept while a slab that was found is looked at. */
export class Finder {
  query = $state<StockQuery>({});
  length = $state<Cell>('');
  width = $state<Cell>('');
  followVein = $state<boolean>();
  /** The rows ticked for labels. */
  readonly ticked = new SvelteSet<string>();

  constructor(name: FinderName) {
    if (name === 'fit') this.query.form = 'remnant';
  }

  get piece(): WantedPiece | null {
    const { length, width, followVein } = this;
    if (typeof length !== 'number' || (typeof width === 'string' && width !== '')) return null;
    return { length, width: width === '' ? null : width, followVein };
  }

  ask(query: StockQuery): void {
    this.query = query;
    this.ticked.clear();
  }
}
