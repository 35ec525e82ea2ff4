import type { InputProblem } from '../faults/input-error.ts';
import type { Size } from '../measures/geometry.ts';
import type { Job, Piece } from './job.ts';
import { greatest, sum } from '../lists.ts';

/** Quantities cost little, since layouts repeat. What costs is each different piece, and each piece of each layout. */
const LIMITS = { different: 100_000, 'one-layout': 250_000, 'all-layouts': 3_000_000 };

export interface SizeExcess {
  limit: keyof typeof LIMITS;
  kind: Job['kind'];
  count: number;
  most: number;
}

/** The room that something takes or gives, with the blade's share. */
const roomOf = ({ kind, saw: { kerf } }: Job, { length, width }: Size): number =>
  (length + kerf) * (kind === 'slab' ? width + kerf : 1);

/** The most pieces that so much room holds, taking the smallest first. */
function fullestLayout(job: Job, room: number): number {
  const sized = job.pieces.map((piece) => ({ area: roomOf(job, piece), quantity: piece.quantity }));
  let count = 0;
  for (const { area, quantity } of sized.sort((a, b) => a.area - b.area)) {
    const taken = Math.min(quantity, Math.floor(room / area));
    count += taken;
    room = Math.max(0, room - taken * area);
  }
  return Math.min(count, job.saw.maxPieces);
}

/** An estimate: each different piece, and each further stock, may need a full layout that no other repeats. */
function piecesInLayouts(job: Job, room: number, fullest: number): number {
  const { pieces, stock } = job;
  const byPiece = sum(pieces, (piece) => Math.min(piece.quantity, fullest, Math.floor(room / roomOf(job, piece))));
  return Math.min(
    sum(pieces, ({ quantity }) => quantity),
    byPiece + fullest * Math.max(0, stock.length - 1),
  );
}

function describe({ limit, kind, count, most }: SizeExcess): string {
  const [what, advice] = {
    different: ['different pieces', 'plan fewer at a time'],
    'one-layout': [`pieces on one ${kind}`, 'check the unit of their sizes'],
    'all-layouts': ['pieces in different layouts', 'check the unit of their sizes, or plan fewer at a time'],
  }[limit];
  return `${count.toLocaleString('en')} ${what} are over the limit of ${most.toLocaleString('en')}; ${advice}`;
}

/** A piece by the metre as its shortest lengths. */
const counted = (piece: Piece): Piece =>
  piece.lengths
    ? { ...piece, length: piece.lengths.least, quantity: Math.ceil(piece.length / piece.lengths.least) }
    : piece;

/** Refuses at once a job that would run out of time or memory before its first plan. */
export function sizeProblems(given: Job): InputProblem[] {
  const job = { ...given, pieces: given.pieces.map(counted) };
  const room = greatest(job.stock, (stock) => roomOf(job, stock));
  const fullest = fullestLayout(job, room);
  const counts: [SizeExcess['limit'], number][] = [
    ['different', job.pieces.length],
    fullest > LIMITS['one-layout'] ? ['one-layout', fullest] : ['all-layouts', piecesInLayouts(job, room, fullest)],
  ];
  return counts
    .filter(([limit, count]) => count > LIMITS[limit])
    .map(([limit, count]) => ({ limit, kind: job.kind, count, most: LIMITS[limit] }))
    .map((excess) => ({ field: 'pieces', cause: describe(excess), excess }));
}
