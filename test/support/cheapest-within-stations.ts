// The least cost of a tiny job under its stations, by trying every sequence of layouts. It shares no code with the engine.

const total = (list, value) => list.reduce((sum, entry) => sum + value(entry), 0);

/** Whether pieces lie in strips of their own thickness, trying every strip and pose for each. A roll is one strip. */
function fits({ kind, saw = {} }, stock, pieces) {
  const { kerf = 0, trim = 0, maxPieces = Infinity, firstCut = 'any' } = saw;
  const span = (sizes) => total(sizes, (size) => size + kerf) - kerf + 2 * trim;
  if (pieces.length > maxPieces || pieces.some((piece) => piece.material !== stock.material)) return false;
  if (kind === 'roll') return span(pieces.map((piece) => piece.length)) <= stock.length;
  function place([piece, ...rest], strips, along, over) {
    if (span(strips.map((strip) => strip.thickness)) > stock[over]) return false;
    if (strips.some((strip) => span(strip.sizes) > stock[along])) return false;
    if (!piece) return true;
    const poses = [[piece[along], piece[over]], ...(piece.rotate === false ? [] : [[piece[over], piece[along]]])];
    return poses.some(([size, thickness]) =>
      [...strips, { thickness, sizes: [] }].some((strip) => {
        const grown = [...strips.filter((other) => other !== strip), { thickness, sizes: [...strip.sizes, size] }];
        return strip.thickness === thickness && place(rest, grown, along, over);
      }),
    );
  }
  return (
    (firstCut !== 'width' && place(pieces, [], 'length', 'width')) ||
    (firstCut !== 'length' && place(pieces, [], 'width', 'length'))
  );
}

/** With `inAnyOrder`, a stack takes a station only while a layout feeds it. */
export function cheapestWithinStations(job, { inAnyOrder = false } = {}) {
  const { pieces, stations = Infinity } = job;
  const wanted = pieces.map((piece) => piece.quantity);
  const layouts = wanted
    .reduce((lists, most) => lists.flatMap((list) => [...Array(most + 1).keys()].map((n) => [...list, n])), [[]])
    .slice(1)
    .flatMap((counts) => {
      const cut = pieces.flatMap((piece, index) => Array(counts[index]).fill(piece));
      return job.stock.filter((stock) => fits(job, stock, cut)).map(({ cost }) => ({ counts, cost }));
    });
  const stacksWith = (counts) => pieces.filter((_, index) => counts[index] > 0).map(({ id, stack }) => stack ?? id);
  const known = new Map([[`${wanted.map(() => 0)}`, 0]]);
  function finish(left) {
    if (known.has(`${left}`)) return known.get(`${left}`);
    const begun = stacksWith(wanted.map((count, index) => count - left[index]));
    const waiting = inAnyOrder ? [] : stacksWith(left).filter((stack) => begun.includes(stack));
    const costs = layouts
      .filter(({ counts }) => counts.every((count, index) => count <= left[index]))
      .filter(({ counts }) => new Set([...waiting, ...stacksWith(counts)]).size <= stations)
      .map(({ counts, cost }) => cost + finish(left.map((count, index) => count - counts[index])));
    known.set(`${left}`, Math.min(...costs));
    return Math.min(...costs);
  }
  return finish(wanted);
}
