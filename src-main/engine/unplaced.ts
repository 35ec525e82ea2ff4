import type { Size } from '../domain/geometry.ts';
import { formatSize, mayComeFrom, usableBox, type Job, type Piece } from '../domain/job.ts';
import { distinct } from '../domain/lists.ts';
import type { SetMember } from '../domain/matched-sets.ts';
import { generatorFor } from './generators.ts';
import { buildProblem, extentOf, mayFit } from './problem.ts';

const stockName = (job: Job, { material, lot }: Piece): string =>
  `${lot ? `lot ${lot} ` : ''}${material} ${job.kind}`.trim();

function whyTooLarge(job: Job, members: SetMember[]): string {
  const [{ piece }] = members;
  const size = extentOf(members);
  const spaces = job.stock
    .filter((stock) => mayComeFrom(piece, stock) && stock.quantity > 0)
    .map((stock) => ({ ...usableBox(job, stock), trim: stock.trim }));
  const turns = piece.rotate && members.length === 1;
  const upright = ({ length, width }: Size): Size =>
    turns ? { length: Math.max(length, width), width: Math.min(length, width) } : { length, width };
  const exceeds = (side: keyof Size): boolean => spaces.every((space) => upright(size)[side] > upright(space)[side]);
  const how = exceeds('length') ? 'longer' : exceeds('width') ? 'wider' : 'larger';
  const fitsTurned =
    job.kind === 'slab' && spaces.some((space) => size.width <= space.length && size.length <= space.width);
  return (
    `is ${how} than any ${stockName(job, piece)}${spaces.some((space) => space.trim > 0) ? ' after trim' : ''}` +
    (fitsTurned ? '; it would fit across the vein' : '')
  );
}

/** For each group of pieces that no stock can give even on its own, the reason in words. */
export function findMisfits(job: Job, groups: SetMember[][]): Map<SetMember[], string> {
  const problem = buildProblem(job, groups);
  const generator = generatorFor(problem);
  const one = problem.items.map(() => 1);
  const misfits = new Map<SetMember[], string>();
  for (const item of problem.items) {
    const { members } = item;
    const [{ piece }] = members;
    const size = formatSize(job.kind, extentOf(members));
    const subject = members.length > 1 ? `Its matched set of ${size}` : size;
    const stacks = distinct(members.map((member) => member.piece.stack)).length;
    const roomy = problem.bins.filter((bin) => mayFit(item, bin));
    const fits = (flawless: boolean): boolean =>
      roomy.some((bin) => generator.fill(flawless ? { ...bin, flaws: [] } : bin, [item], one).spots.length > 0);

    if (!job.stock.some((stock) => mayComeFrom(piece, stock) && stock.quantity > 0)) {
      const unnamed = piece.material === '' && job.stock.some((stock) => stock.material !== '');
      misfits.set(members, unnamed ? 'It names no material' : `There is no ${stockName(job, piece)} in stock`);
    } else if (roomy.length === 0) misfits.set(members, `${subject} ${whyTooLarge(job, members)}`);
    else if (members.length > job.saw.maxPieces) {
      misfits.set(members, `Its matched set has ${members.length} pieces, and a layout takes ${job.saw.maxPieces}`);
    } else if (stacks > job.stations) {
      misfits.set(members, `Its matched set feeds ${stacks} stacks at once, and the stations hold ${job.stations}`);
    } else if (!fits(false)) {
      const why = fits(true)
        ? `meets a defect on every ${stockName(job, piece)} that is large enough`
        : `cannot be cut free within the saw's stages`;
      misfits.set(members, `${subject} ${why}`);
    }
  }
  return misfits;
}

/** Why a piece that would fit on its own was left out. */
export function whyLeftOut(job: Job, piece: Piece, limitedByStations: boolean): string {
  const remedy = limitedByStations ? 'add stock or stations' : 'add stock';
  return `The ${stockName(job, piece)}s in stock leave no room for ${formatSize(job.kind, piece)}; ${remedy}`;
}
