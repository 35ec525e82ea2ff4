import type { Size } from '../../domain/measures/geometry.ts';
import { mayComeFrom, pieceOf, trimsOf, usableBox, type Job } from '../../domain/job/job.ts';
import { distinct, greatest } from '../../domain/lists.ts';
import type { SetMember } from '../../domain/job/matched-sets.ts';
import type { UnplacedCause } from '../../domain/plan/plan.ts';
import { generatorFor } from '../layouts/generator-for.ts';
import { extentOf, mayFit } from '../model/problem.ts';
import { buildProblem, groupPieces } from '../model/build-problem.ts';

type Why = Omit<UnplacedCause, 'size'>;

function whyTooLarge(job: Job, members: SetMember[]): Why {
  const [{ piece }] = members;
  const size = extentOf(members);
  const spaces = job.stock
    .filter((stock) => mayComeFrom(piece, stock) && stock.quantity > 0)
    .map((stock) => ({ ...usableBox(job, stock), trim: greatest(Object.values(trimsOf(stock)), (side) => side) }));
  const turns = piece.rotate && members.length === 1;
  const upright = ({ length, width }: Size): Size =>
    turns ? { length: Math.max(length, width), width: Math.min(length, width) } : { length, width };
  const exceeds = (side: keyof Size): boolean => spaces.every((space) => upright(size)[side] > upright(space)[side]);
  return {
    code: exceeds('length') ? 'too-long' : exceeds('width') ? 'too-wide' : 'too-large',
    afterTrim: spaces.some((space) => space.trim > 0),
    fitsTurned: job.kind === 'slab' && spaces.some((space) => size.width <= space.length && size.length <= space.width),
  };
}

export interface Sorted {
  /** The groups of pieces that some stock can give on their own. An option is among them whole, or not at all. */
  placeable: SetMember[][];
  /** For every other piece, by id, why none can. */
  misfits: Map<string, UnplacedCause>;
  /** An option is left out only because no place was found for it, so what is proven without it may not hold. */
  isDoubtful: boolean;
}

export function setAsideMisfits(job: Job): Sorted {
  const groups = groupPieces(job);
  const problem = buildProblem(job, groups);
  const generator = generatorFor(problem);
  const one = problem.items.map(() => 1);
  const misfits = new Map<string, UnplacedCause>();
  for (const item of problem.items) {
    const { members } = item;
    const [{ piece }] = members;
    const set = { pieces: members.length, stacks: distinct(members.map((member) => member.piece.stack)).length };
    const refuse = (why: Why): void => {
      const cause = { ...why, size: extentOf(members), ...(set.pieces > 1 && { set }) };
      for (const member of members) misfits.set(member.piece.id, cause);
    };
    const roomy = problem.bins.filter((bin) => mayFit(item, bin));
    const fits = (flawless: boolean): boolean =>
      roomy.some((bin) => generator.fill(flawless ? { ...bin, flaws: [] } : bin, [item], one).spots.length > 0);

    if (!job.stock.some((stock) => mayComeFrom(piece, stock) && stock.quantity > 0)) {
      const unnamed = piece.material === '' && job.stock.some((stock) => stock.material !== '');
      refuse({ code: unnamed ? 'no-material' : 'no-stock' });
    } else if (roomy.length === 0) refuse(whyTooLarge(job, members));
    else if (set.pieces > job.saw.maxPieces) refuse({ code: 'knives', limit: job.saw.maxPieces });
    else if (set.stacks > job.stations) refuse({ code: 'stations', limit: job.stations });
    else if (!fits(false)) refuse({ code: fits(true) ? 'defects' : 'stages' });
  }
  const isUnproven = (id: string): boolean => ['defects', 'stages', undefined].includes(misfits.get(id)?.code);
  let isDoubtful = false;
  for (const { options } of job.choices) {
    const lost = options.filter(({ pieces }) => pieces.some((id) => misfits.has(id)));
    isDoubtful ||= lost.some(({ pieces }) => pieces.every(isUnproven));
    // If another option can be cut, the first is listed only when that finds no room.
    const code = lost.length === options.length ? 'other-part' : 'no-room';
    for (const id of lost.flatMap(({ pieces }) => pieces)) {
      const { length, width } = pieceOf(job, id);
      if (code === 'no-room' || !misfits.has(id)) misfits.set(id, { code, size: { length, width } });
    }
  }
  return { placeable: groups.filter(([{ piece }]) => !misfits.has(piece.id)), misfits, isDoubtful };
}

/** Why a piece that would fit on its own was left out of a plan that opens so many stacks. */
export function whyLeftOut({ stations }: Job, { length, width }: Size, maxOpenStacks: number): UnplacedCause {
  return { code: 'no-room', size: { length, width }, ...(maxOpenStacks === stations && { limit: stations }) };
}
