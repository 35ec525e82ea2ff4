import { replayCuts } from './cut-steps.ts';
import { boxKey, contains, coversEitherWay, endOf, overlaps, type Box } from '../measures/geometry.ts';
import { cutoutsAt, notchOf, spoils } from '../job/cutouts.ts';
import {
  findById,
  formatSize,
  mayComeFrom,
  minRemnantOf,
  NEW_LOT,
  pieceOf,
  stockOf,
  usableBox,
  type Job,
  type Piece,
  type Stock,
} from '../job/job.ts';
import { formatLength } from '../measures/length.ts';
import { lineUp } from '../job/matched-sets.ts';
import { liesWithin } from '../measures/outline.ts';
import { nestingOf } from './notches.ts';
import { placedBox, type Layout, type Placement } from './plan.ts';

export type FaultCode =
  | 'unknown-id'
  | 'repeat'
  | 'empty'
  | 'knives'
  | 'material'
  | 'lot'
  | 'vein'
  | 'outside'
  | 'defect'
  | 'outline'
  | 'length'
  | 'overlap'
  | 'not-edge-to-edge'
  | 'stages'
  | 'not-freed'
  | 'remnant'
  | 'match'
  | 'stock'
  | 'quantity'
  | 'choice'
  | 'total'
  | 'stations'
  | 'summary';

export interface Fault {
  code: FaultCode;
  message: string;
  /** Counted from 1, when a whole plan is checked and the fault is in one layout. */
  layout?: number;
}

type Rule = (job: Job, layout: Layout) => Iterable<Fault>;

interface NamedBox extends Box {
  name: string;
}

function namedBoxes(job: Job, layout: Layout): NamedBox[] {
  const at = ({ x, y }: Box): string => `at ${formatLength(x)}${job.kind === 'roll' ? '' : `, ${formatLength(y)}`}`;
  const named = (what: string, box: Box): NamedBox => ({
    ...box,
    get name() {
      return `${what} ${at(box)}`;
    },
  });
  return [
    ...layout.placements.map((placement) => named(`"${placement.piece}"`, placedBox(job, placement))),
    ...layout.remnants.map((remnant) => named('the remnant', remnant)),
  ];
}

function* lengthFaults({ id, lengths }: Piece, length: number | undefined): Iterable<Fault> {
  if (!lengths || (length !== undefined && length >= lengths.least && length <= lengths.most)) return;
  const [least, most] = [lengths.least, lengths.most].map(formatLength);
  const found = length === undefined ? 'has no length' : `is ${formatLength(length)} long`;
  yield { code: 'length', message: `"${id}" ${found}, and its lengths must be from ${least} to ${most}` };
}

/** What is wrong with the stone under a piece, if anything. */
export function stoneFault(job: Job, stock: Stock, placement: Placement): 'defect' | 'outline' | null {
  if (stock.defects.length === 0 && !stock.outline) return null;
  const [box, cutouts] = [placedBox(job, placement), cutoutsAt(pieceOf(job, placement.piece), placement)];
  if (stock.defects.some((defect) => spoils(defect, box, cutouts))) return 'defect';
  return stock.outline && !liesWithin(box, stock.outline) ? 'outline' : null;
}

const contents: Rule = function* (job, { stock: stockId, repeat, placements }) {
  const stock = findById(job.stock, stockId);
  if (!stock) yield { code: 'unknown-id', message: `the job has no stock "${stockId}"` };
  if (!Number.isInteger(repeat) || repeat < 1) {
    yield { code: 'repeat', message: `repeat is ${repeat}, not a positive whole number` };
  }
  if (placements.length === 0) yield { code: 'empty', message: 'it holds no piece' };
  if (placements.length > job.saw.maxPieces) {
    yield { code: 'knives', message: `it holds ${placements.length} pieces, and the saw takes ${job.saw.maxPieces}` };
  }
  for (const { piece: id, rotated, length, cuts } of placements) {
    const piece = findById(job.pieces, id);
    if (!piece) yield { code: 'unknown-id', message: `the job has no piece "${id}"` };
    else if (piece.material !== stock?.material) {
      yield { code: 'material', message: `"${id}" is of another material than "${stockId}"` };
    } else if (!mayComeFrom(piece, stock)) {
      const lot = piece.lot === NEW_LOT ? 'to be bought' : `"${piece.lot}"`;
      yield { code: 'lot', message: `"${id}" must come from the lot ${lot}, and "${stockId}" is not of it` };
    } else if (rotated && !piece.rotate) yield { code: 'vein', message: `"${id}" may not be turned` };
    else if (cuts?.length && !notchOf(piece))
      yield { code: 'not-edge-to-edge', message: `"${id}" has cuts of its own, but no cut-out that is reused` };
    else yield* lengthFaults(piece, length);
  }
};

const positions: Rule = function* (job, layout) {
  const stock = stockOf(job, layout.stock);
  const usable = usableBox(job, stock);
  for (const [index, box] of namedBoxes(job, layout).entries()) {
    if (!contains(usable, box)) yield { code: 'outside', message: `${box.name} runs into the trim or past the edge` };
    const code = index < layout.placements.length && stoneFault(job, stock, layout.placements[index]);
    if (code)
      yield { code, message: `${box.name} ${code === 'defect' ? 'lies on a defect' : "crosses the slab's outline"}` };
  }
};

const rollSpacing: Rule = function* (job, layout) {
  const boxes = namedBoxes(job, layout).sort((a, b) => a.x - b.x);
  for (let index = 1; index < boxes.length; index++) {
    const [before, box] = [boxes[index - 1], boxes[index]];
    if (box.x < endOf(before, 'x') + job.saw.kerf) {
      yield { code: 'overlap', message: `${box.name} overlaps ${before.name} or the kerf after it` };
    }
  }
};

const slabCuts: Rule = function* (job, layout) {
  const { steps, plates, isWhole } = replayCuts(job, layout);
  if (!isWhole) {
    yield { code: 'not-edge-to-edge', message: `cut ${steps.length + 1} crosses no loose plate from edge to edge` };
  }
  const boxes = namedBoxes(job, layout);
  const pieces = boxes.slice(0, layout.placements.length);
  const { stages, exact } = job.saw;
  const { hosts } = nestingOf(job, layout.placements);
  for (const { number, stage, plate, notch } of steps) {
    if (stage <= stages) continue;
    if (
      exact ||
      stage > stages + 1 ||
      pieces.filter((box, at) => hosts[at] === notch && overlaps(box, plate)).length > 1
    ) {
      yield { code: 'stages', message: `cut ${number} is in stage ${stage}, and the saw makes ${stages}` };
    }
  }
  const loose = new Set(plates.map(boxKey));
  for (const [index, box] of boxes.entries()) {
    if (loose.delete(boxKey(box))) continue;
    const other = boxes.find((candidate, at) => at !== index && hosts[at] === hosts[index] && overlaps(candidate, box));
    yield other
      ? { code: 'overlap', message: `${box.name} overlaps ${other.name}` }
      : { code: 'not-freed', message: `the cuts do not free ${box.name}` };
  }
};

const remnantSizes: Rule = function* (job, layout) {
  const least = minRemnantOf(job, stockOf(job, layout.stock));
  for (const remnant of layout.remnants) {
    if (!least) yield { code: 'remnant', message: 'it lists a remnant, but the job keeps none' };
    else if (remnant.length <= 0 || !coversEitherWay(remnant, least)) {
      yield { code: 'remnant', message: `the remnant of ${formatSize(job.kind, remnant)} is too small to keep` };
    }
  }
};

const matchedSets: Rule = function* (job, layout) {
  if (job.matches.length === 0) return;
  const placementOf = new Map(layout.placements.toReversed().map((placement) => [placement.piece, placement]));
  for (const match of job.matches) {
    if (!match.pieces.some((id) => placementOf.has(id))) continue;
    const first = placementOf.get(match.pieces[0]);
    const inLine = lineUp(job, match).every(({ piece, x, y }) => {
      const placed = placementOf.get(piece.id);
      const isUpright = placed && !placed.rotated && !placed.halfTurn;
      return first && isUpright && placed.x === first.x + x && placed.y === first.y + y;
    });
    if (!inLine) {
      yield { code: 'match', message: `the matched set ${match.pieces.join(', ')} is split, turned or out of line` };
    }
  }
};

/** The first reason why a layout cannot be cut as written, or null. Each rule relies on those before it. */
export function checkLayout(job: Job, layout: Layout): Fault | null {
  for (const rule of [contents, positions, job.kind === 'roll' ? rollSpacing : slabCuts, remnantSizes, matchedSets]) {
    for (const fault of rule(job, layout)) return fault;
  }
  return null;
}
