import { colourOrder } from '../editing/stored.ts';
import { netArea } from '../job/cutouts.ts';
import { sizeInMetres, type Job, type Piece } from '../job/job.ts';
import { parseJob } from '../job/job-file.ts';
import { groupBy, sum } from '../lists.ts';
import { area } from '../measures/geometry.ts';
import { placedPiece, type Layout } from '../plan/plan.ts';
import { parsePlan } from '../plan/plan-file.ts';
import { stackTimeline, type StackStay } from '../plan/stack-timeline.ts';
import type { GivenPart, Yield } from '../records/floor.ts';
import type { SavedPlan, Sources } from '../records/saved-plan.ts';

/** A stored plan read for the floor, with the way from its ids back to order lines and stock rows. */
export class PlanOnFloor {
  readonly saved: SavedPlan;
  readonly job: Job;
  readonly layouts: Layout[];
  readonly timeline: Map<string, StackStay>;
  /** In the order of their stations. */
  readonly stays: StackStay[];
  private readonly stacks: Map<string, Piece[]>;
  private readonly stock: Map<string, Sources['stock'][number]>;
  private readonly lines: Map<string, Sources['pieces'][number]>;

  constructor(saved: SavedPlan) {
    const { stock = [], pieces = [] } = saved.sources ?? {};
    this.saved = saved;
    this.job = parseJob(saved.job);
    const plan = parsePlan(saved.plan);
    this.layouts = plan.layouts;
    this.timeline = stackTimeline(this.job, plan.layouts, colourOrder(this.job, saved, plan));
    this.stays = [...this.timeline.values()].sort((a, b) => a.station - b.station);
    this.stacks = groupBy(this.job.pieces, ({ stack }) => stack);
    this.stock = new Map(stock.map((source, index) => [this.job.stock[index].id, source]));
    this.lines = new Map(pieces.map((source, index) => [this.job.pieces[index].id, source]));
  }

  stockOf({ stock }: Layout): Sources['stock'][number] {
    return linked(this.stock, stock);
  }

  lineOf(piece: string): Sources['pieces'][number] {
    return linked(this.lines, piece);
  }

  /**
   * What a stack is for, in a form that holds from plan to plan: the id of its order, or of each of its lines. The
   * job's own ids will not do, since they are made of names.
   */
  ownersOf(stack: string): string[] {
    return (this.stacks.get(stack) ?? []).map(({ id }) => {
      const { orderId, lineId } = this.lineOf(id);
      return id.startsWith(`${stack}/`) ? `${orderId}` : `${orderId} ${lineId}`;
    });
  }

  /** What one slab of a layout gives if these placements break. */
  yieldOf({ placements, remnants }: Layout, broken: readonly number[] = []): Yield {
    const { job } = this;
    const lost = new Set(broken);
    const given = placements.map((placement, index) => ({
      ...this.lineOf(placement.piece),
      piece: placedPiece(job, placement),
      isWhole: !lost.has(index),
    }));
    // Each piece of a set or of a top has an id of its own, so several ids can stand for one line.
    const byLine = groupBy(given, ({ orderId, lineId }) => `${orderId} ${lineId}`);
    return {
      pieces: [...byLine.values()].map((own) => {
        const [{ orderId, lineId, part, piece }, whole] = [own[0], own.filter(({ isWhole }) => isWhole)];
        return {
          ...{ orderId, lineId, count: whole.length },
          ...(part && { parts: whole.flatMap((one) => (one.part ? givenPart(one.part) : [])) }),
          ...(piece.lengths && { length: sum(whole, (one) => one.piece.length) }),
        };
      }),
      pieceSize: sum(given, ({ piece, isWhole }) =>
        isWhole ? (sizeInMetres(job.kind, piece) * netArea(piece)) / area(piece) : 0,
      ),
      keptSize: sum(remnants, (remnant) => sizeInMetres(job.kind, remnant)),
    };
  }
}

const givenPart = ({ copy, way, key, of }: GivenPart): GivenPart => ({ copy, way, key, of });

function linked<Source>(sources: Map<string, Source>, id: string): Source {
  const source = sources.get(id);
  if (!source) throw new Error(`The plan does not say where "${id}" came from`);
  return source;
}
