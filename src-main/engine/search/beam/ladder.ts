import { Shortlist } from './shortlist.ts';

/** A shortlist for each rung of value placed, so that a draft competes only with those that have come as far. */
export class Ladder {
  private readonly step: number;
  private readonly width: number;
  /** A ring, long enough for the most valuable item's leap. Rungs with no move have no list. */
  private readonly lists: (Shortlist | null)[];
  private readonly spare: Shortlist[] = [];
  private rung = 0;
  private inUse = 0;

  constructor(step: number, mostValue: number, width: number) {
    this.step = step;
    this.width = width;
    this.lists = Array<Shortlist | null>(Math.ceil(mostValue / step) + 3).fill(null);
  }

  /** Every move climbs one rung at least. */
  listFor(value: number): Shortlist {
    const { lists, rung } = this;
    const reached = (value / this.step) | 0;
    const place = (reached > rung ? reached : rung + 1) % lists.length;
    return lists[place] ?? this.begin(place);
  }

  /** The lists, lowest first, each until the next is asked for. */
  *climb(): Generator<Shortlist> {
    const { lists } = this;
    while (this.inUse > 0) {
      const place = ++this.rung % lists.length;
      const list = lists[place];
      if (!list) continue;
      yield list;
      list.clear();
      this.spare.push(list);
      lists[place] = null;
      this.inUse--;
    }
  }

  private begin(place: number): Shortlist {
    this.inUse++;
    return (this.lists[place] = this.spare.pop() ?? new Shortlist(this.width));
  }
}
