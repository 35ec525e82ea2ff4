import type { Run } from '../../model/problem.ts';

/** How long to cut the next length of a run in a gap of this room. Only `missing` is without kerf. */
export function lengthFor({ least, most, kerf, step }: Run, room: number, missing: number): number {
  // Where several lengths can fill the gap to its end, this one leaves enough for the others.
  const spared = room - (Math.ceil(room / most) - 1) * least;
  const fitting = spared === room ? room : spared >= least ? Math.min(most, spared - ((spared - least) % step)) : most;
  const length = Math.min(fitting, Math.max(least, kerf + Math.ceil(missing / step) * step));
  // Nor should it leave a rest that is too short to be a length, which would have to be cut too long.
  const leaving = kerf + Math.ceil((missing - (least - kerf)) / step) * step;
  return length - kerf < missing && leaving < length && leaving >= least ? leaving : length;
}
