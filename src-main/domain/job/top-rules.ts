import type { InputProblem } from '../faults/input-error.ts';
import { distinct } from '../lists.ts';
import { contains, endOf, overlaps, type Box } from '../measures/geometry.ts';
import { formatLength } from '../measures/length.ts';
import { areaWithin, firstCrossing } from '../measures/outline.ts';
import { optionOf } from './choices.ts';
import { findById, formatSize, type Cutout, type Job, type Piece, type Stock } from './job.ts';

type Problems = Iterable<InputProblem>;

const ON_SLABS_ONLY = 'a roll job has lengths only; remove it, or set kind to "slab"';

const edgesTouched = (inner: Box, outer: Box): number =>
  (['x', 'y'] as const)
    .flatMap((axis) => [inner[axis] - outer[axis], endOf(inner, axis) - endOf(outer, axis)])
    .filter((gap) => gap === 0).length;

function causeOfCutout(cutout: Cutout, piece: Piece, before: Cutout[]): string | undefined {
  const [whole, { id }] = [{ x: 0, y: 0, length: piece.length, width: piece.width }, piece];
  const name = cutout.label ? `"${cutout.label}"` : 'it';
  if (!contains(whole, cutout)) return `${name} lies outside "${id}", which is ${formatSize('slab', piece)}`;
  if (edgesTouched(cutout, whole) === 4) return `${name} leaves nothing of "${id}"`;
  if (2 * cutout.radius > Math.min(cutout.length, cutout.width))
    return `a radius of ${formatLength(cutout.radius)} is more than half its shorter side`;
  if (cutout.reuse && before.some(({ reuse }) => reuse)) return `"${id}" can have only one cut-out that is reused`;
  if (cutout.reuse && edgesTouched(cutout, whole) === 0) return `to be reused, it must touch an edge of "${id}"`;
  const met = before.findIndex((other) => (other.reuse || cutout.reuse) && overlaps(other, cutout));
  return met < 0 ? undefined : `${name} overlaps cutouts[${met}], and one of them is reused`;
}

function* pieceProblems(job: Job, piece: Piece, field: string): Problems {
  const { id, cutouts = [], lengths } = piece;
  if (job.kind === 'roll' && cutouts.length > 0) return yield { field: `${field}.cutouts`, cause: ON_SLABS_ONLY };
  for (const [index, cutout] of cutouts.entries()) {
    const cause = causeOfCutout(cutout, piece, cutouts.slice(0, index));
    if (cause) yield { field: `${field}.cutouts[${index}]`, cause };
  }
  if (!lengths) return;
  if (lengths.least > lengths.most) yield { field: `${field}.lengths`, cause: 'least is more than most' };
  if (piece.quantity !== 1) yield { field: `${field}.quantity`, cause: `"${id}" is by the metre, so it must be 1` };
  if (cutouts.length > 0) yield { field: `${field}.cutouts`, cause: `"${id}" is by the metre, so it can have none` };
}

function* stockProblems({ kind }: Job, { id, outline, trims, ...size }: Stock, field: string): Problems {
  if (kind === 'roll' && (trims?.top ?? trims?.bottom) !== undefined)
    yield { field: `${field}.trims`, cause: 'a roll has only a left and a right end' };
  if (!outline) return;
  field += '.outline';
  if (kind === 'roll') return yield { field, cause: ON_SLABS_ONLY };
  const [outside, crossing] = [
    outline.findIndex(({ x, y }) => x > size.length || y > size.width),
    firstCrossing(outline),
  ];
  if (outside >= 0)
    yield { field: `${field}[${outside}]`, cause: `lies outside "${id}", which is ${formatSize(kind, size)}` };
  else if (crossing)
    yield {
      field,
      cause: `the outline of "${id}" crosses itself: its sides from points ${crossing.join(' and ')} meet`,
    };
  else if (areaWithin(outline) === 0) yield { field, cause: `the outline of "${id}" holds no stone` };
}

function* choiceProblems(job: Job): Problems {
  const firstUse = new Map<string, string>();
  for (const [index, { options }] of job.choices.entries()) {
    for (const [number, { pieces }] of options.entries()) {
      const option = `choices[${index}].options[${number}]`;
      for (const [position, id] of pieces.entries()) {
        const [field, first] = [`${option}.pieces[${position}]`, firstUse.get(id)];
        if (!findById(job.pieces, id)) yield { field, cause: `no piece has the id "${id}"` };
        else if (first === option) yield { field, cause: `"${id}" is listed twice` };
        else if (first) yield { field, cause: `"${id}" is already in ${first}, and a piece can be in one option only` };
        else firstUse.set(id, option);
      }
    }
  }
}

function* matchProblems(job: Job): Problems {
  for (const [index, { pieces, offsets }] of job.matches.entries()) {
    const field = `matches[${index}]`;
    const running = pieces.find((id) => findById(job.pieces, id)?.lengths);
    if (running) yield { field, cause: `"${running}" is by the metre, so it cannot be matched` };
    if (distinct(pieces.map((id) => optionOf(job, id)?.option)).length > 1)
      yield { field, cause: 'its pieces must all be in one option, or all in none' };
    if (offsets && offsets.length !== pieces.length)
      yield { field: `${field}.offsets`, cause: `has ${offsets.length} entries for ${pieces.length} pieces` };
    else if (job.kind === 'roll' && offsets?.some(Boolean)) yield { field: `${field}.offsets`, cause: ON_SLABS_ONLY };
  }
}

/** The faults in a job's cut-outs, lengths by the metre, outlines, trims, choices and offsets. */
export function* topProblems(job: Job): Problems {
  for (const [index, piece] of job.pieces.entries())
    if (piece.cutouts || piece.lengths) yield* pieceProblems(job, piece, `pieces[${index}]`);
  for (const [index, stock] of job.stock.entries())
    if (stock.outline || stock.trims) yield* stockProblems(job, stock, `stock[${index}]`);
  yield* choiceProblems(job);
  yield* matchProblems(job);
}
