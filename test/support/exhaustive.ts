// Slow, plain answers for tiny jobs in whole millimetres. They share no code with the engine.

const singles = (job) => job.pieces.flatMap((piece) => Array(piece.quantity ?? 1).fill(piece));
const members = (pieces, set) => pieces.filter((_, index) => (set >> index) & 1);

/** Whether a set of pieces comes out of a plate by edge-to-edge cuts, trying every cut at every position. */
function slabFitter(job, pieces, stock) {
  const { kerf = 0, trim = 0, stages = Infinity, firstCut = 'any' } = job.saw ?? {};
  const clear = (x, y, length, width) =>
    (stock.defects ?? []).every(
      (flaw) => x >= flaw.x + flaw.length || x + length <= flaw.x || y >= flaw.y + flaw.width || y + width <= flaw.y,
    );
  const known = new Map();
  function fits(set, plate, axis, stage) {
    const key = `${set} ${plate} ${stages === Infinity ? '' : [axis, stage]}`;
    if (!known.has(key))
      known.set(key, set & (set - 1) ? splits(set, plate, axis, stage) : holds(members(pieces, set)[0], plate));
    return known.get(key);
  }
  function holds(piece, [[left, right], [top, bottom]]) {
    const poses = [[piece.length, piece.width], ...(piece.rotate === false ? [] : [[piece.width, piece.length]])];
    return poses.some(([length, width]) => {
      for (let x = left; x + length <= right; x++)
        for (let y = top; y + width <= bottom; y++) if (clear(x, y, length, width)) return true;
      return false;
    });
  }
  function splits(set, plate, lastAxis, lastStage) {
    for (const axis of [0, 1]) {
      const stage = lastStage + (axis === lastAxis ? 0 : 1);
      const [from, to] = plate[axis];
      for (let at = from + 1; stage <= stages && at + kerf < to; at++) {
        const [near, far] = [plate.with(axis, [from, at]), plate.with(axis, [at + kerf, to])];
        for (let part = (set - 1) & set; part > 0; part = (part - 1) & set) {
          if (fits(part, near, axis, stage) && fits(set ^ part, far, axis, stage)) return true;
        }
      }
    }
    return false;
  }
  const usable = [
    [trim, stock.length - trim],
    [trim, stock.width - trim],
  ];
  return (set) => ({ any: [0, 1], width: [0], length: [1] })[firstCut].some((axis) => fits(set, usable, axis, 1));
}

/** Whether a set of pieces lies along a roll in some order, each as far left as it can. */
function rollFitter(job, pieces, stock) {
  const { kerf = 0, trim = 0 } = job.saw ?? {};
  const fits = (set, start) =>
    set === 0 ||
    pieces.some(({ length }, index) => {
      let x = start;
      while ((stock.defects ?? []).some((flaw) => x < flaw.x + flaw.length && x + length > flaw.x)) x++;
      return (set >> index) & 1 && x + length <= stock.length - trim && fits(set ^ (1 << index), x + length + kerf);
    });
  return (set) => fits(set, trim);
}

/** The greatest size that any plan places, and the least stock cost of doing so. */
export function bestByExhaustion(job) {
  const pieces = singles(job);
  const all = 2 ** pieces.length - 1;
  let costs = new Map([[0, 0]]);
  for (const stock of job.stock) {
    const fits = (job.kind === 'roll' ? rollFitter : slabFitter)(job, pieces, stock);
    const sets = Array.from({ length: all }, (_, set) => set + 1).filter(
      (set) => members(pieces, set).length <= (job.saw?.maxPieces ?? Infinity) && fits(set),
    );
    for (let used = 0; used < Math.min(stock.quantity ?? Infinity, pieces.length); used++) {
      const next = new Map(costs);
      for (const [done, cost] of costs) {
        for (const set of sets)
          if (!(set & done) && cost + stock.cost < (next.get(set | done) ?? Infinity))
            next.set(set | done, cost + stock.cost);
      }
      costs = next;
    }
  }
  const sizeOf = (set) => members(pieces, set).reduce((size, piece) => size + piece.length * (piece.width ?? 1), 0);
  const [best] = [...costs]
    .map(([set, cost]) => ({ placed: sizeOf(set), cost, isComplete: set === all }))
    .sort((a, b) => b.placed - a.placed || a.cost - b.cost);
  return best;
}
