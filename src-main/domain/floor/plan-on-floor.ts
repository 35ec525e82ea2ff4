import { colourOrder } from '../editing/stored.ts';
import { pieceOf, sizeInMetres, type Job, type Piece } from '../job/job.ts';
import { parseJob } from '../job/job-file.ts';
import { groupBy, sum } from '../lists.ts';
import type { Layout } from '../plan/plan.ts';
import { parsePlan } from '../plan/plan-file.ts';
import { stackTimeline, type StackStay } from '../plan/stack-timeline.ts';
import type { Yield } from '../records/floor.ts';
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
    const counts = [...groupBy(placements.entries(), ([, { piece }]) => piece)].map(([piece, own]) => ({
      piece,
      count: own.filter(([index]) => !lost.has(index)).length,
    }));
    // Each piece of a vein-matched set has an id of its own, so several ids can stand for one line.
    const byLine = groupBy(counts, ({ piece }) => `${this.lineOf(piece).orderId} ${this.lineOf(piece).lineId}`);
    return {
      pieces: [...byLine.values()].map((own) => ({
        ...this.lineOf(own[0].piece),
        count: sum(own, ({ count }) => count),
      })),
      pieceSize: sum(counts, ({ piece, count }) => count * sizeInMetres(job.kind, pieceOf(job, piece))),
      keptSize: sum(remnants, (remnant) => sizeInMetres(job.kind, remnant)),
    };
  }
}

function linked<Source>(sources: Map<string, Source>, id: string): Source {
  const source = sources.get(id);
  if (!source) throw new Error(`The plan does not say where "${id}" came from`);
  return source;
}
