import { Random } from '../../src-main/engine/model/random.ts';

function cutoutsFor({ length, width }, random: Random) {
  const part = (side, from, to) => Math.max(1, Math.round(side * random.between(from, to)));
  const [x, y] = [part(length, 0.3, 0.5), part(width, 0.3, 0.5)];
  const hole = { x: part(x, 0, 0.1), y: part(y, 0, 0.1), length: part(x, 0.5, 0.8), width: part(y, 0.5, 0.8) };
  const ell = { x, y, length: length - x, width: width - y, reuse: true };
  const you = { ...ell, length: part(length - x, 0.5, 0.9) };
  const radius = random.pick([0, Math.floor(Math.min(hole.length, hole.width) / 2)]);
  const wide = {
    x: part(length, 0.05, 0.2),
    y: part(width, 0.05, 0.2),
    length: part(length, 0.5, 0.7),
    width: part(width, 0.5, 0.7),
  };
  return random.pick([[wide], [ell], [ell], [you], [{ ...hole, radius }, ell]]);
}

function outlineFor({ length, width }, random: Random) {
  const [along, across] = [length, width].map((side) => Math.round(side * random.between(0.05, 0.45)));
  const chipped = [
    [0, 0],
    [length, 0],
    [length, width - across],
    [length - along, width],
    [0, width],
  ];
  const dented = [
    [0, across],
    [along, 0],
    [length, 0],
    [length, width],
    [length / 2, width - across],
    [0, width],
  ];
  return random.pick([chipped, chipped.map(([x, y]) => [length - x, width - y]), dented]);
}

/** Gives a job file some cut-outs, notches, lengths by the metre, choices, offsets, outlines and trims. */
export function withTops(file, seed: number) {
  const random = new Random(seed);
  const job = structuredClone(file);
  const isSlab = job.kind === 'slab';
  const matched = new Set((job.matches ?? []).flatMap(({ pieces }) => pieces));
  for (const piece of job.pieces) {
    if (!matched.has(piece.id) && random.chance(0.2)) {
      const least = random.pick([150, 333.3, 600]);
      const lengths = { least, most: random.pick([least, least + 50, 2 * least, 5000]) };
      Object.assign(piece, { lengths, quantity: 1, length: random.pick([100, 2400, 7777]) }, isSlab && { width: 70 });
    } else if (isSlab && random.chance(0.4)) piece.cutouts = cutoutsFor(piece, random);
  }
  for (const stock of job.stock) {
    if (isSlab && random.chance(0.3)) stock.outline = outlineFor(stock, random);
    if (random.chance(0.2)) stock.trims = { left: random.below(30), ...(isSlab && { bottom: random.below(30) }) };
  }
  if (isSlab && job.matches?.length === 1 && random.chance(0.5))
    job.matches[0].offsets = [random.below(200), random.below(200)];
  const groups = random.shuffle([
    ...job.pieces.filter(({ id }) => !matched.has(id)).map(({ id }) => [id]),
    ...(matched.size > 0 ? [[...matched]] : []),
  ]);
  job.choices = [];
  while (groups.length > 1 && random.chance(0.7)) {
    const options = Array.from({ length: 1 + random.below(3) }, () => ({
      pieces: groups.splice(0, 1 + random.below(2)).flat(),
      cost: random.pick([0, 0, 40, 300]),
    }));
    job.choices.push({ id: `c${job.choices.length}`, options: options.filter(({ pieces }) => pieces.length > 0) });
  }
  return job;
}
