import { contains, type Box, type Size } from '../measures/geometry.ts';
import { wedgesOutside } from '../measures/outline.ts';
import { stockOf, usableBox, type Job, type Stock } from '../job/job.ts';
import { greatest } from '../lists.ts';
import { stoneFault } from '../plan/check-layout.ts';
import { emptySpaces } from '../plan/lay-out.ts';
import type { Layout, Placement } from '../plan/plan.ts';
import { assignStations, crowdedLayouts, stacksFedBy } from '../plan/stack-timeline.ts';
import { ACTIONS } from './actions.ts';
import type { Draft } from './draft.ts';
import { placedAt, putDown, type Hand, type Spot } from './hand.ts';
import { collide, findObstacle, footprintOf, liesIn, type Footprint, type Obstacle } from './obstacles.ts';

/** A hand over one layout, with what is the same for every spot there worked out once. */
export class Landing {
  readonly job: Job;
  readonly hand: Hand;
  /** The layout's, in the draft. */
  readonly index: number;
  readonly stock: Stock;
  readonly usable: Box;
  /** The pieces that stay where they are. */
  readonly others: Footprint[];
  /** Round each part of the usable stone that lies beyond the slab's outline. */
  readonly lacking: Box[];
  /** Where the hand lay, if that was on this layout. */
  readonly home: Spot | undefined;
  /** The hand's, among the layout's placements once it is put down. */
  readonly indexes: number[];
  private readonly layout: Layout;
  private readonly crowds: boolean;

  constructor(job: Job, draft: Draft, hand: Hand, index: number, all: boolean) {
    const from = hand.from?.layout === index ? hand.from : undefined;
    [this.job, this.hand, this.index, this.home] = [job, hand, index, from?.at];
    this.layout = draft.layouts[index];
    this.stock = stockOf(job, this.layout.stock);
    this.usable = usableBox(job, this.stock);
    this.others = this.layout.placements.flatMap((own, at) =>
      from?.indexes.includes(at) ? [] : footprintOf(job, own),
    );
    this.lacking = this.stock.outline ? wedgesOutside(this.stock.outline, this.usable).map(({ box }) => box) : [];
    this.indexes = putDown(this.layout, from?.indexes, hand, this.usable).indexes;
    this.crowds = !from && job.stations < Infinity && this.wouldCrowd(draft, all);
  }

  placementsAt(at: Spot): Placement[] {
    return putDown(this.layout, this.indexes, this.hand, at).placements;
  }

  /** Inside the trim and the outline, off every piece, and with no defect on show. That says nothing of the cuts. */
  isClear(at: Spot): boolean {
    const { job, usable, others, stock } = this;
    return placedAt(this.hand, at).every((placement) => {
      const box = footprintOf(job, placement);
      const isMet = others.some((other) => collide(box, other, job.saw.kerf));
      return contains(usable, box) && !isMet && !stoneFault(job, stock, placement);
    });
  }

  /** The empty rectangles of at least a size, on the stock and in its pieces' notches. They keep off these defects. */
  spaces(least: Size, defects = this.stock.defects): Box[] {
    const [{ kerf }, { usable, others, lacking }] = [this.job.saw, this];
    // Spaces keep a kerf from all that is in their way, which bad stone does not need.
    const flaws = [...defects, ...lacking].map(({ x, y, length, width }) => {
      return { x: x + kerf, y: y + kerf, length: length - 2 * kerf, width: width - 2 * kerf };
    });
    return [usable, ...others.flatMap(({ plate }) => plate ?? [])].flatMap((plate) =>
      emptySpaces(plate, [...others.filter((other) => !liesIn(plate, other)), ...flaws], kerf, least),
    );
  }

  /** The live verdict: why the layout could not be sawn with the hand here, or null. */
  obstacleAt(at: Spot): Obstacle | null {
    const obstacle = findObstacle(this.job, this.stock.id, this.placementsAt(at), this.indexes);
    return obstacle ?? (this.crowds ? { code: 'stations', pieces: [] } : null);
  }

  /** Whether the move takes more stations than there are. A breach elsewhere that it leaves alone is not its doing. */
  private wouldCrowd(draft: Draft, all: boolean): boolean {
    const { job, hand, index } = this;
    const breaches = ({ layouts }: Draft): { layout: number; open: number }[] =>
      crowdedLayouts(assignStations(layouts.map((layout) => stacksFedBy(job, layout))), job.stations);
    const outcome = ACTIONS.place(job, draft, { hand, layout: index, at: this.usable, all });
    const [before, after] = [breaches(draft), outcome ? breaches(outcome.draft) : []];
    const isWorse = greatest(after, ({ open }) => open) > greatest(before, ({ open }) => open);
    return isWorse || after.some(({ layout }) => layout === outcome?.focus?.layout);
  }
}
