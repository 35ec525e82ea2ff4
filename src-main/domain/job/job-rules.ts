import type { InputProblem } from '../faults/input-error.ts';
import { findById, type Job } from './job.ts';
import type { JobFile } from './job-schema.ts';
import { sizeProblems } from './job-size.ts';
import { arrangeMatches } from './matched-sets.ts';
import { topProblems } from './top-rules.ts';

function* dimensionProblems(file: JobFile): Iterable<InputProblem> {
  function* second(field: string, value: number | undefined): Iterable<InputProblem> {
    if (file.kind === 'slab' && value === undefined) yield { field, cause: 'is missing' };
    if (file.kind === 'roll' && value !== undefined) {
      yield { field, cause: 'a roll job has lengths only; remove it, or set kind to "slab"' };
    }
  }
  for (const [index, stock] of file.stock.entries()) {
    yield* second(`stock[${index}].width`, stock.width);
    if (stock.minRemnant) yield* second(`stock[${index}].minRemnant.width`, stock.minRemnant.width);
    for (const [number, defect] of (stock.defects ?? []).entries()) {
      const field = `stock[${index}].defects[${number}]`;
      yield* second(`${field}.y`, defect.y);
      yield* second(`${field}.width`, defect.width);
      if (defect.x >= stock.length || (defect.y ?? 0) >= (stock.width ?? Infinity)) {
        yield { field, cause: 'lies outside the stock; x runs along its length and y along its width' };
      }
    }
  }
  for (const [index, piece] of file.pieces.entries()) {
    yield* second(`pieces[${index}].width`, piece.width);
    if (piece.finished && (piece.finished.length > piece.length || piece.finished.width > (piece.width ?? 0))) {
      yield { field: `pieces[${index}].finished`, cause: 'is larger than the piece, whose sides are the size to cut' };
    }
  }
  if (file.minRemnant) yield* second('minRemnant.width', file.minRemnant.width);
}

function* repeatedIds(name: string, list: { id: string }[]): Iterable<InputProblem> {
  const firstUse = new Map<string, number>();
  for (const [index, { id }] of list.entries()) {
    const first = firstUse.get(id);
    if (first === undefined) firstUse.set(id, index);
    else yield { field: `${name}[${index}].id`, cause: `"${id}" is already the id of ${name}[${first}]` };
  }
}

function* matchProblems(job: Job): Iterable<InputProblem> {
  for (const [index, match] of job.matches.entries()) {
    if (job.kind === 'roll' && match.along === 'width') {
      yield { field: `matches[${index}].along`, cause: 'must be "length" in a roll job' };
    }
    const material = findById(job.pieces, match.pieces[0])?.material;
    for (const [position, id] of match.pieces.entries()) {
      const field = `matches[${index}].pieces[${position}]`;
      const piece = findById(job.pieces, id);
      if (!piece) yield { field, cause: `no piece has the id "${id}"` };
      else if (match.pieces.indexOf(id) < position) yield { field, cause: `"${id}" is listed twice` };
      else if (piece.quantity !== 1) yield { field, cause: `"${id}" must have quantity 1 to be matched` };
      else if (material !== undefined && piece.material !== material) {
        yield { field, cause: `"${id}" is of another material than "${match.pieces[0]}"` };
      }
    }
  }
}

function* unknownIds({ stacks, orders, pieces, tops, veinBreaks }: Job): Iterable<InputProblem> {
  for (const [index, { installed }] of pieces.entries()) {
    if (installed && !findById(tops, installed.top))
      yield { field: `pieces[${index}].installed.top`, cause: `no top has the id "${installed.top}"` };
  }
  for (const [index, match] of veinBreaks.entries()) {
    const unknown = match.pieces.find((id) => !findById(pieces, id));
    if (unknown) yield { field: `veinBreaks[${index}]`, cause: `no piece has the id "${unknown}"` };
  }
  for (const [index, { order }] of stacks.entries()) {
    if (order !== undefined && !findById(orders, order)) {
      yield { field: `stacks[${index}].order`, cause: `no order has the id "${order}"` };
    }
  }
}

/** The faults of a job that no single field shows. */
export function findJobProblems(file: JobFile, job: Job): InputProblem[] {
  const problems = [
    ...sizeProblems(job),
    ...dimensionProblems(file),
    ...repeatedIds('stock', job.stock),
    ...repeatedIds('pieces', job.pieces),
    ...repeatedIds('orders', job.orders),
    ...repeatedIds('choices', job.choices),
    ...repeatedIds('tops', job.tops),
    ...unknownIds(job),
    ...matchProblems(job),
    ...topProblems(job),
  ];
  if (problems.length > 0) return problems;
  return arrangeMatches(job)
    .filter((set) => !set.possible)
    .map((set) => ({
      field: 'matches',
      cause: `${set.members.map(({ piece }) => `"${piece.id}"`).join(', ')} cannot lie as all their matches ask at once`,
    }));
}
