import { distinct, greatest } from '../../../domain/lists.ts';

/** The positions on one side of some bins at which a cut can be of use: the raster points of Scheithauer and Terno. */
export class Raster {
  readonly points: Int32Array;
  /** For each distance, the index of the last point within it. */
  readonly within: Int32Array;

  constructor(extents: number[], sides: number[]) {
    const longest = greatest(extents, (extent) => extent);
    const reachable = new Uint8Array(longest + 1);
    reachable[0] = 1;
    for (const side of distinct(sides).sort((a, b) => a - b)) {
      if (!reachable[side]) for (let at = side; at <= longest; at++) reachable[at] |= reachable[at - side];
    }
    const lastReachable = new Int32Array(longest + 1);
    for (let at = 1; at <= longest; at++) lastReachable[at] = reachable[at] ? at : lastReachable[at - 1];
    const isPoint = new Uint8Array(longest + 1);
    isPoint[0] = 1;
    for (const extent of distinct(extents))
      for (let at = 0; at <= extent; at++) if (reachable[at]) isPoint[lastReachable[extent - at]] = 1;
    const points: number[] = [];
    this.within = new Int32Array(longest + 1);
    for (let at = 0; at <= longest; at++) {
      if (isPoint[at]) points.push(at);
      this.within[at] = points.length - 1;
    }
    this.points = Int32Array.from(points);
  }
}
