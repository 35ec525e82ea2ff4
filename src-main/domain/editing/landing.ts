import { contains, overlaps, type Box } from '../measures/geometry.ts';
import { stockOf, usableBox, type Job, type Stock } from '../job/job.ts';
import { greatest } from '../lists.ts';
import { placedBox, type Layout, type Placement } from '../plan/plan.ts';
import { assignStations, crowdedLayouts, stacksFedBy } from '../plan/stack-timeline.ts';
import { ACTIONS } from './actions.ts';
import type { Draft } from './draft.ts';
import { boxesAt, putDown, type Hand, type Spot } from './hand.ts';
import { collide, findObstacle, type Obstacle } from './obstacles.ts';

/** A hand over one layout, with what is the same for every spot there worked out once. */
export class Landing {
  readonly job: Job;
  readonly hand: Hand;
  /** The layout's, in the draft. */
  readonly index: number;
  readonly stock: Stock;
  readonly usable: Box;
  /** The pieces that stay where they are. */
  readonly others: Box[];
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
    this.others = this.layout.placements.flatMap((own, at) => (from?.indexes.includes(at) ? [] : placedBox(job, own)));
    this.indexes = putDown(this.layout, from?.indexes, hand, this.usable).indexes;
    this.crowds = !from && job.stations < Infinity && this.wouldCrowd(draft, all);
  }

  placementsAt(at: Spot): Placement[] {
    return putDown(this.layout, this.indexes, this.hand, at).placements;
  }

  /** Inside the trim and off every piece and defect, which says nothing of the cuts. */
  isClear(at: Spot): boolean {
    return boxesAt(this.job, this.hand, at).every(
      (box) =>
        contains(this.usable, box) &&
        !this.others.some((other) => collide(box, other, this.job.saw.kerf)) &&
        !this.stock.defects.some((defect) => overlaps(box, defect)),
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
