import { drawnLayout, type DrawnLayout } from '../domain/drawing/drawn-layout.ts';
import { assertPlan } from '../domain/plan/check-plan.ts';
import { formatCode, type PlanCode } from '../domain/plan/codes.ts';
import { findById, pieceOf, stockOf, type Job, type JobOrder, type Piece, type Stock } from '../domain/job/job.ts';
import type { Layout, Plan } from '../domain/plan/plan.ts';
import type { FloorSlab } from '../domain/records/floor.ts';
import type { Settings } from '../domain/records/settings.ts';
import { stackTimeline, type StackStay } from '../domain/plan/stack-timeline.ts';
import { shortened } from '../text/shortened.ts';
import { withShortTexts } from './short-texts.ts';
import { wordingFor, type Wording, type WordingOptions } from '../text/paper.ts';

export type Paper = Settings['paper'];
type SlabOutcome = Pick<FloorSlab, 'number' | 'state' | 'broken'>;

export interface PlanOptions extends WordingOptions {
  /** The date to print. Today, if left out. */
  date?: Date;
  /** The order in which the stacks take their colours, if it is not that in which they open. */
  colourOrder?: readonly string[];
  /** Left out on the command line, where plans are not stored. */
  planId?: number;
  /** A draft's order can still change, and with it every code, so none is printed. */
  draft?: boolean;
  /** The ids of the stock that is known to have no vein, which a job does not say. */
  unveined?: ReadonlySet<string>;
  /** Why nobody should cut from it. */
  warning?: keyof Wording['warnings'];
  /** A cancelled plan's slabs, some of which may have been cut. */
  slabs?: readonly SlabOutcome[];
}

/** A layout with the slabs that it is cut from, counted from 1 over all repeats in cutting order. */
export interface Run {
  /** The layout's own, from 1. */
  number: number;
  layout: Layout;
  stock: Stock;
  first: number;
  last: number;
  /** The stone has a vein, or a piece on it follows one. */
  veined: boolean;
}

/** The earliest first, and last those with no date. */
const byDue = ({ due: a = 'z' }: JobOrder, { due: b = 'z' }: JobOrder): number => Number(a > b) - Number(a < b);

/** A checked plan with its numbers, codes and stations, on which all its papers and files must agree. */
export class Printout {
  readonly job: Job;
  readonly plan: Plan;
  readonly wording: Wording;
  /** Empty for a plan that may be cut. */
  readonly warning: string;
  readonly name: string;
  /** "Plan 12"; empty for one that is not stored. */
  readonly number: string;
  readonly date: Date;
  readonly runs: Run[];
  readonly slabs: number;
  readonly stays: StackStay[];
  private readonly timeline: Map<string, StackStay>;
  private readonly planId: number | null;
  private readonly draft: boolean;
  private readonly outcomes: Map<number, SlabOutcome>;

  constructor(whole: Job, plan: Plan, options: PlanOptions = {}) {
    const { date = new Date(), colourOrder, planId, draft = false, warning, unveined } = options;
    const wording = wordingFor(options);
    assertPlan(whole, plan);
    const job = withShortTexts(whole);
    this.job = job;
    this.plan = plan;
    this.wording = wording;
    this.warning = warning ? wording.warnings[warning] : '';
    this.name = job.name.trim() || wording.title;
    this.number = planId === undefined ? '' : wording.plan(planId, draft);
    this.date = date;
    let slabs = 0;
    this.runs = plan.layouts.map((layout, index) => {
      const first = slabs + 1;
      slabs += layout.repeat;
      const veined = !unveined?.has(layout.stock) || layout.placements.some(({ piece }) => !pieceOf(job, piece).rotate);
      return { number: index + 1, layout, stock: stockOf(job, layout.stock), first, last: slabs, veined };
    });
    this.slabs = slabs;
    this.timeline = stackTimeline(job, plan.layouts, colourOrder);
    for (const stay of this.timeline.values()) stay.label = shortened(stay.label);
    this.stays = [...this.timeline.values()];
    this.planId = planId ?? null;
    this.draft = draft;
    this.outcomes = new Map(options.slabs?.map((slab) => [slab.number, slab]));
  }

  /** A piece or remnant that was made before its plan was cancelled is real, and must be kept. */
  warningOn(what: PlanCode['what'], slab: number, index: number): string {
    const { state, broken = [] } = this.outcomes.get(slab) ?? {};
    const isMade =
      what === 'piece' ? (state === 'cut' || state === 'broken') && !broken.includes(index) : state === 'cut';
    return isMade ? this.wording.cutBeforeCancelling : this.warning;
  }

  drawn({ layout }: Run): DrawnLayout {
    return drawnLayout(this.job, layout, this.timeline);
  }

  /** A job knows orders as stacks. A piece that names none belongs to the job itself. */
  orderOf({ id, stack }: Piece): string {
    return findById(this.job.stacks, stack)?.label ?? (stack === id ? this.job.name.trim() : shortened(stack));
  }

  /** The orders that some stacks are for, where they have a due date or notes. A stack that names none is its own. */
  remarksOn(stays: readonly StackStay[]): JobOrder[] {
    const orders = stays.map(({ stack, label }): [string, JobOrder] => {
      const { order, due } = findById(this.job.stacks, stack) ?? {};
      const named = order === undefined ? undefined : findById(this.job.orders, order);
      return named ? [`order ${order}`, { due, ...named }] : [`stack ${stack}`, { id: stack, label, due }];
    });
    return [...new Map(orders).values()].filter(({ due, notes }) => due || notes).sort(byDue);
  }

  /** `index` is in the layout's placements or remnants. Empty in a draft. */
  code(what: PlanCode['what'], slab: number, index: number): string {
    return this.draft ? '' : formatCode({ what, planId: this.planId, slab, number: index + 1 });
  }

  codes(what: PlanCode['what'], { first, last }: Run, index: number): string {
    return this.wording.codes(this.code(what, first, index), this.code(what, last, index));
  }

  turns({ first, last }: Pick<Run, 'first' | 'last'>): string {
    return this.wording.turns(this.job.kind, first, last, this.slabs);
  }
}
