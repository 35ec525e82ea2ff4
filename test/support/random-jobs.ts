import fc from 'fast-check';
import { jobFile } from './jobs.ts';

const sometimes = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const rarely = (arbitrary) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, arbitrary);
const whole = (min, max) => fc.integer({ min, max });
/** Round sizes make exact fits and equal strips likely; odd ones exercise the decimals. */
const mm = (min, max) =>
  fc.oneof(
    { weight: 3, arbitrary: whole(Math.ceil(min / 100), Math.floor(max / 100)).map((n) => n * 100) },
    whole(min, max),
    whole(min * 10, max * 10).map((n) => n / 10),
  );

function addMatches(file, picks) {
  const single = file.pieces.filter((piece) => (piece.quantity ?? 1) === 1 && piece.material === undefined);
  const ids = single.map((piece) => piece.id);
  const along = (index) => (file.kind === 'slab' && picks[index] ? 'width' : 'length');
  const matches = picks.length > 0 && ids.length > 1 ? [{ pieces: ids.slice(0, 2), along: along(0) }] : [];
  if (picks.length > 1 && ids.length > 2) matches.push({ pieces: ids.slice(1, 3), along: along(0) });
  return { ...file, matches };
}

/** Most jobs should be able to place everything, so the first stock also comes in every other material wanted. */
function withMaterialsOf(pieces, stocks) {
  const missing = new Set(
    pieces.map((piece) => piece.material).filter((name) => stocks.every((stock) => stock.material !== name)),
  );
  return [...stocks, ...[...missing].map((material) => ({ ...stocks[0], material }))];
}

/** Jobs that use every field of the format, in any mix. */
export function randomJobs(kind, { lots = false } = {}) {
  const lot = lots ? { lot: sometimes(fc.constantFrom('L1', 'L2')) } : {};
  const second = (arbitrary) => (kind === 'slab' ? arbitrary : fc.constant(undefined));
  const material = fc.oneof({ weight: 9, arbitrary: fc.constant(undefined) }, fc.constant('Nero'));
  const defect = fc.record({
    x: whole(0, 999),
    y: second(whole(0, 499)),
    length: whole(1, 300),
    width: second(whole(1, 300)),
  });
  const stock = fc.record({
    length: mm(1000, 3000),
    width: second(mm(500, 1900)),
    quantity: fc.oneof(fc.constant(undefined), whole(0, 6)),
    cost: sometimes(whole(0, 900)),
    trim: rarely(whole(0, 20)),
    material,
    ...lot,
    defects: rarely(fc.array(defect, { maxLength: 3 })),
  });
  const piece = fc.record({
    length: mm(100, 1600),
    width: second(mm(100, 800)),
    quantity: sometimes(fc.oneof({ weight: 5, arbitrary: whole(1, 6) }, whole(20, 300))),
    rotate: sometimes(fc.boolean()),
    stack: sometimes(fc.constantFrom('A', 'B', 'C', 'D')),
    material,
    ...lot,
  });
  const rest = fc.record({
    saw: fc.record({
      kerf: sometimes(fc.constantFrom(0, 3.175, 5, 40)),
      trim: sometimes(whole(0, 20)),
      stages: sometimes(whole(1, 4), 3),
      exact: sometimes(fc.boolean()),
      firstCut: sometimes(fc.constantFrom('length', 'width', 'any')),
      maxPieces: rarely(whole(1, 6)),
    }),
    stations: sometimes(whole(1, 3)),
    setupCost: rarely(whole(0, 500)),
    wasteCost: rarely(whole(0, 50)),
    overproduce: rarely(fc.boolean()),
    minRemnant: sometimes(fc.record({ length: whole(0, 600), width: second(whole(0, 300)) })),
  });
  return fc
    .tuple(
      fc.array(stock, { minLength: 1, maxLength: 4 }),
      fc.array(piece, { minLength: 1, maxLength: 9 }),
      rest,
      fc.array(fc.boolean(), { maxLength: 2 }),
    )
    .map(([stocks, pieces, others, picks]) => [withMaterialsOf(pieces, stocks), pieces, others, picks])
    .map(([stocks, pieces, others, picks]) =>
      JSON.parse(JSON.stringify(addMatches(jobFile(kind, stocks, pieces, others), picks))),
    );
}
