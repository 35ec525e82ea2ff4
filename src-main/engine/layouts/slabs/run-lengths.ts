import type { Run } from '../../model/problem.ts';

/** How long to cut the next length of a run in a gap of this room. Only `missing` is without kerf. */
export function lengthFor({ least, most, kerf }: Run, room: number, missing: number): number {
  // Where several lengths can fill the gap to its end, this one leaves enough for the others.
  const spared = room - (Math.ceil(room / most) - 1) * least;
  const length = Math.min(spared >= least ? Math.min(most, spared) : most, Math.max(least, missing + kerf));
  // Nor should it leave a rest that is too short to be a length, which would have to be cut too long.
  const [rest, shortest] = [missing - (length - kerf), least - kerf];
  return rest > 0 && rest < shortest && length - (shortest - rest) >= least ? length - (shortest - rest) : length;
}
