// Slow, plain answers for tiny jobs in whole millimetres. They share no code with the engine.

const singles = (job) => job.pieces.flatMap((piece) => Array(piece.quantity ?? 1).fill(piece));
const members = (pieces, set) => pieces.filter((_, index) => (set >> index) & 1);

const meets = (a, b) => a.x < b.x + b.length && b.x < a.x + a.length && a.y < b.y + b.width && b.y < a.y + a.width;
const isOn = ({ x, y, length, width }, u, v) => u >= x && u < x + length && v >= y && v < y + width;

/** A piece in each way that it may lie, with its cut-outs, by turning it a quarter at a time. */
function posesOf(piece) {
  const poses = [{ length: piece.length, width: piece.width, cutouts: piece.cutouts ?? [] }];
  for (let turns = 1; turns < 4; turns++) {
    const { length, width, cutouts } = poses.at(-1);
    const turned = cutouts.map((own) => ({
      ...own,
      x: width - own.y - own.width,
      y: own.x,
      length: own.width,
      width: own.length,
    }));
    poses.push({ length: width, width: length, cutouts: turned });
  }
  return poses.filter((_, turns) => (piece.rotate !== false || turns % 2 === 0) && (piece.cutouts || turns < 2));
}

/** Cut-outs have no radius and do not touch each other here, and an outline is convex and runs clockwise. */
function isSound(stock, box, cutouts) {
  const corners = [box.x, box.x + box.length].flatMap((x) => [box.y, box.y + box.width].map((y) => [x, y]));
  const isInside = (stock.outline ?? []).every(([x, y], index, all) => {
    const [u, v] = all[(index + 1) % all.length];
    return corners.every((corner) => (u - x) * (corner[1] - y) >= (v - y) * (corner[0] - x));
  });
  const shows = (flaw) => {
    for (let u = flaw.x; u < flaw.x + flaw.length; u++)
      for (let v = flaw.y; v < flaw.y + flaw.width; v++)
        if (isOn(box, u, v) && !cutouts.some((own) => isOn(own, u - box.x, v - box.y))) return true;
    return false;
  };
  return isInside && !(stock.defects ?? []).some((flaw) => meets(box, flaw) && shows(flaw));
}

/** Whether a set of pieces comes out of a plate by edge-to-edge cuts, trying every cut at every position. */
function slabFitter(job, pieces, stock) {
  const { kerf = 0, trim = 0, stages = Infinity, firstCut = 'any' } = job.saw ?? {};
  const known = new Map();
  function fits(set, plate, axis, stage) {
    const key = `${set} ${plate} ${stages === Infinity ? '' : [axis, stage]}`;
    if (!known.has(key)) {
      const isOne = pieces.some((piece, index) => (set >> index) & 1 && holds(piece, set ^ (1 << index), plate));
      known.set(key, isOne || (!!(set & (set - 1)) && splits(set, plate, axis, stage)));
    }
    return known.get(key);
  }
  /** With the set `inside` in its notch. */
  function holds(piece, inside, [[left, right], [top, bottom]]) {
    return posesOf(piece).some(({ length, width, cutouts }) => {
      const notch = cutouts.find(({ reuse }) => reuse);
      if (inside && !notch) return false;
      const span = (at, from, size, whole) => [
        at + from + (from > 0 ? kerf : 0),
        at + from + size - (from + size < whole ? kerf : 0),
      ];
      const takesInside = (x, y) =>
        [0, 1].some((axis) =>
          fits(inside, [span(x, notch.x, notch.length, length), span(y, notch.y, notch.width, width)], axis, 1),
        );
      for (let x = left; x + length <= right; x++)
        for (let y = top; y + width <= bottom; y++)
          if (isSound(stock, { x, y, length, width }, cutouts) && (!inside || takesInside(x, y))) return true;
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

/** Every list of lengths, longest first, that makes the total and of which none could be left out. */
function divisions(total, least, most) {
  if (total <= 0) return [[]];
  const firsts = Array.from({ length: most - least + 1 }, (_, more) => least + more);
  return firsts.flatMap((first) => divisions(total - first, least, first).map((rest) => [first, ...rest]));
}

const product = (lists) =>
  lists.reduce((all, list) => all.flatMap((start) => list.map((own) => [...start, own])), [[]]);

/** The least cost of a complete plan over every option and every way to divide a length; Infinity if there is none. */
export function leastCostOverAll(job) {
  const optional = new Set((job.choices ?? []).flatMap(({ options }) => options.flatMap(({ pieces }) => pieces)));
  const costs = product((job.choices ?? []).map(({ options }) => options)).flatMap((picked) => {
    const wanted = job.pieces.filter(({ id }) => !optional.has(id) || picked.some(({ pieces }) => pieces.includes(id)));
    const ways = wanted.map(({ lengths, ...piece }) =>
      lengths
        ? divisions(piece.length, lengths.least, lengths.most).map((own) => own.map((length) => ({ ...piece, length })))
        : [[piece]],
    );
    return product(ways).map((pieces) => {
      const { cost, isComplete } = bestByExhaustion({ ...job, pieces: pieces.flat() });
      return isComplete ? picked.reduce((total, option) => total + (option.cost ?? 0), cost) : Infinity;
    });
  });
  return Math.min(...costs);
}
