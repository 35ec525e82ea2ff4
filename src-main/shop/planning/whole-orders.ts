import { optionOf, wantedPieces } from '../../domain/job/choices.ts';
import { netArea } from '../../domain/job/cutouts.ts';
import { pieceOf, type Job, type Piece } from '../../domain/job/job.ts';
import { distinct, greatest, groupBy, sum } from '../../domain/lists.ts';
import { area } from '../../domain/measures/geometry.ts';
import type { Plan, Unplaced, UnplacedCause } from '../../domain/plan/plan.ts';
import type { Order } from '../../domain/records/order.ts';
import type { Sources } from '../../domain/records/saved-plan.ts';
import type { Solve, SolveOptions } from '../solver/types.ts';
import { leavingOut, type Waiting } from './waiting.ts';

/** The pieces of one order. A choice's first option stands for it. */
type Pieces = Piece[];

/** Shares of a run's time: until the whole job is given up if much of it stays out, or any; and for one trial. */
const SHARES = { hopeless: 0.15, doubtful: 0.5, trial: 0.06 };
const MUCH = 0.1;
/** In less, the solver would barely have started. */
const SHORTEST_SECONDS = 0.3;
/** So many trials are made even if they overrun the time, since fewer could leave out orders that plainly fit. */
const FEWEST_TRIALS = 8;

/** A job's pieces by order, the earliest due first. Orders with no date come last, and the older before the newer. */
export function byDueDate(job: Job, { pieces }: Sources, orders: Pick<Order, 'id' | 'due'>[]): Pieces[] {
  const wanted = new Set(wantedPieces(job));
  const piecesOf = groupBy(job.pieces.entries(), ([index, piece]) => wanted.has(piece) && pieces[index].orderId);
  const dateOf = ({ due }: Pick<Order, 'due'>): number => (due === null ? Number.MAX_VALUE : Date.parse(due));
  return orders
    .toSorted((a, b) => dateOf(a) - dateOf(b) || a.id - b.id)
    .map(({ id }) => (piecesOf.get(id) ?? []).map(([, piece]) => piece))
    .filter((own) => own.length > 0);
}

const crowdedOut = ({ unplaced }: Plan): Unplaced[] =>
  unplaced.filter(({ cause }) => cause?.code === 'no-room' && !cause.waits);

/** The orders that want a material for which a plan has too little room. */
function rivalsIn(job: Job, plan: Plan, orders: Pieces[]): Pieces[] {
  const short = new Set(crowdedOut(plan).map(({ piece }) => pieceOf(job, piece).material));
  return orders.filter((own) => own.some(({ material }) => short.has(material)));
}

/** Takes the rival orders in turn, and admits each that the stock can finish beside those admitted before it. */
class Admission {
  /** Of the admitted orders, once there are any. */
  plan: Plan | null = null;
  private admitted: Pieces[] = [];
  private trials = 0;
  private readonly solve: Solve;
  private readonly job: Job;
  private readonly rivals: Pieces[];
  private readonly fullest: Plan;
  /** By piece, why it fits no stock at all. Such a piece holds up no order. */
  private readonly misfits: Map<string, UnplacedCause | undefined>;

  /** `fullest` places as much of the whole job as could be found. */
  constructor(solve: Solve, job: Job, rivals: Pieces[], fullest: Plan) {
    this.solve = solve;
    this.job = job;
    this.rivals = rivals;
    this.fullest = fullest;
    const unitOf = ({ piece }: Unplaced): unknown => optionOf(job, piece)?.choice ?? piece;
    const short = new Set(fullest.unplaced.filter(({ cause }) => cause?.code === 'no-room').map(unitOf));
    const misfits = fullest.unplaced.filter((own) => !short.has(unitOf(own)));
    this.misfits = new Map(misfits.map(({ piece, cause }) => [piece, cause]));
  }

  /** Tries all that might fit at once, and halves the run of orders until it finds the first that does not. */
  async admit(options: SolveOptions, hasTime: () => boolean): Promise<void> {
    const mayGoOn = (): boolean => !options.signal?.aborted && (this.trials < FEWEST_TRIALS || hasTime());
    for (let run = this.withinRoom(this.rivals), rest = this.rivals; run.length > 0 && mayGoOn();) {
      const before = this.admitted;
      let [fitting, failing] = [0, run.length + 1];
      for (let count = run.length; count > fitting && mayGoOn(); count = (fitting + failing) >> 1) {
        if (await this.fits([...before, ...run.slice(0, count)], options)) fitting = count;
        else failing = count;
      }
      rest = failing > run.length ? [] : rest.slice(rest.indexOf(run[failing - 1]) + 1);
      run = this.withinRoom(rest);
    }
  }

  /** Plans the admitted orders, or the whole job if there are none. */
  improve(options: SolveOptions): Promise<Plan> {
    const { solve, job, plan } = this;
    const precedents = [{ job, layouts: (plan ?? this.fullest).layouts }];
    return leavingOut(solve, plan ? this.waitingBeside(this.admitted) : [])(job, { ...options, precedents });
  }

  /** Those of the orders, in turn, that need no more of a short material than the fullest plan placed, and a slab. */
  private withinRoom(orders: Pieces[]): Pieces[] {
    const sizeOf = (pieces: Pieces, material: string): number =>
      sum(pieces, (own) => (own.material === material && !this.misfits.has(own.id) ? own.quantity * netArea(own) : 0));
    const left = this.fullest.unplaced
      .filter(({ piece }) => !this.misfits.has(piece))
      .map(({ piece, quantity }) => ({ ...pieceOf(this.job, piece), quantity }));
    const rooms = distinct(left.map(({ material }) => material)).map((material) => {
      const stock = this.job.stock.filter((own) => own.material === material && own.quantity > 0);
      const placed = sizeOf(wantedPieces(this.job), material) - sizeOf(left, material);
      const most = Math.min(
        placed + greatest(stock, area),
        sum(stock, (own) => own.quantity * area(own)),
      );
      return { material, size: most - sizeOf(this.admitted.flat(), material) };
    });
    return orders.filter((own) => {
      if (rooms.some(({ material, size }) => sizeOf(own, material) > size)) return false;
      for (const room of rooms) room.size -= sizeOf(own, room.material);
      return true;
    });
  }

  private async fits(orders: Pieces[], { seconds, threads, signal, onPlan }: SolveOptions): Promise<boolean> {
    const { solve, job } = this;
    const found = new AbortController();
    this.trials++;
    const plan = await leavingOut(solve, this.waitingBeside(orders))(job, {
      seconds: Math.max(SHORTEST_SECONDS, seconds * SHARES.trial),
      threads,
      precedents: [this.fullest, this.plan].flatMap((known) => (known ? { job, layouts: known.layouts } : [])),
      signal: AbortSignal.any([found.signal, ...(signal ? [signal] : [])]),
      onPlan: (own) => crowdedOut(own).length === 0 && found.abort(),
    });
    if (crowdedOut(plan).length > 0) return false;
    [this.admitted, this.plan] = [orders, plan];
    onPlan?.(plan);
    return true;
  }

  private waitingBeside(admitted: Pieces[]): Waiting {
    return this.rivals
      .filter((own) => !admitted.includes(own))
      .flat()
      .filter(({ id }) => !this.misfits.has(id))
      .map(({ id, quantity, length, width }) => ({
        piece: id,
        quantity,
        cause: { code: 'no-room', size: { length, width }, waits: true },
      }));
  }
}

/** Searches the whole job, and gives up early if orders then still compete for too little stock. */
async function tryAll(solve: Solve, orders: Pieces[], job: Job, options: SolveOptions): Promise<Plan> {
  const givenUp = new AbortController();
  const total = sum(wantedPieces(job), (piece) => piece.quantity * netArea(piece));
  let latest: Plan | undefined;
  const giveUpAt = (share: number, mostLeftOut: number): NodeJS.Timeout =>
    setTimeout(
      () => {
        if (!latest || rivalsIn(job, latest, orders).length < 2) return;
        const leftOut = sum(crowdedOut(latest), ({ piece, quantity }) => quantity * netArea(pieceOf(job, piece)));
        if (leftOut > mostLeftOut * total) givenUp.abort();
      },
      share * options.seconds * 1000,
    );
  const timers = [giveUpAt(SHARES.hopeless, MUCH), giveUpAt(SHARES.doubtful, 0)];
  try {
    return await solve(job, {
      ...options,
      signal: AbortSignal.any([givenUp.signal, ...(options.signal ? [options.signal] : [])]),
      onPlan: (plan) => options.onPlan?.((latest = plan)),
    });
  } finally {
    timers.forEach(clearTimeout);
  }
}

/**
 * A solver that, when the stock is too little for all, finishes whole orders and leaves the others out whole. `orders`
 * come most urgent first. Where it can finish none of the orders that compete, it places as much as it can.
 */
export function finishingOrders(solve: Solve, orders: Pieces[]): Solve {
  return async (job, options) => {
    const end = performance.now() + options.seconds * 1000;
    const secondsLeft = (): number => (end - performance.now()) / 1000;
    const hasTime = (): boolean => secondsLeft() >= SHORTEST_SECONDS && !options.signal?.aborted;
    const fullest = await tryAll(solve, orders, job, options);
    const rivals = rivalsIn(job, fullest, orders);
    if (rivals.length < 2) return fullest;
    const admission = new Admission(solve, job, rivals, fullest);
    await admission.admit(options, hasTime);
    return hasTime() ? admission.improve({ ...options, seconds: secondsLeft() }) : (admission.plan ?? fullest);
  };
}
