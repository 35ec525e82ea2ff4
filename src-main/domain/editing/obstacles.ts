import { checkLayout, stoneFault, type FaultCode } from '../plan/check-layout.ts';
import { findCuts } from '../plan/find-cuts.ts';
import { contains, overlaps, type Box } from '../measures/geometry.ts';
import { notchOf, notchPlate, zoneAt } from '../job/cutouts.ts';
import { firstAxes, mayComeFrom, pieceOf, stockOf, usableBox, type Job, type Saw, type Stock } from '../job/job.ts';
import { distinct, range } from '../lists.ts';
import { sawInNotch } from '../plan/lay-out.ts';
import { nestingOf } from '../plan/notches.ts';
import { placedBox, type Layout, type Placement } from '../plan/plan.ts';

/** Why pieces cannot be sawn where they lie. */
export interface Obstacle {
  code: FaultCode;
  /** Indexes of the placements to blame; none when it is the arrangement as a whole. */
  pieces: number[];
  /** It is in a notch that the pieces do not fit, or cannot be freed. */
  inNotch?: true;
}

/** What a piece takes of the stock: its rectangle, but for the plate that its notch gives back. */
export interface Footprint extends Box {
  plate?: Box;
}

export function footprintOf(job: Job, placement: Placement): Footprint {
  const [box, piece] = [placedBox(job, placement), pieceOf(job, placement.piece)];
  const notch = notchOf(piece);
  const plate = notch && notchPlate(zoneAt(notch, piece, placement), box, job.saw.kerf);
  return plate && plate.length > 0 && plate.width > 0 ? { ...box, plate } : box;
}

export const liesIn = (box: Box, { plate }: Footprint): boolean => plate !== undefined && contains(plate, box);
const reachesInto = (box: Box, { plate }: Footprint): boolean => plate !== undefined && overlaps(plate, box);

/** Whether two pieces overlap, or leave no room for the blade between them. */
export const collide = (a: Footprint, b: Footprint, kerf: number): boolean =>
  a.x < b.x + b.length + kerf &&
  b.x < a.x + a.length + kerf &&
  a.y < b.y + b.width + kerf &&
  b.y < a.y + a.width + kerf &&
  !liesIn(a, b) &&
  !liesIn(b, a);

function faultOfPiece(job: Job, stock: Stock, usable: Box, placement: Placement, box: Box): FaultCode | null {
  const piece = pieceOf(job, placement.piece);
  if (piece.material !== stock.material) return 'material';
  if (!mayComeFrom(piece, stock)) return 'lot';
  if (placement.rotated && !piece.rotate) return 'vein';
  return contains(usable, box) ? stoneFault(job, stock, placement) : 'outside';
}

function faultOfCuts(plate: Box, boxes: Box[], saw: Saw): FaultCode | null {
  const frees = (rules: Saw): boolean => firstAxes(rules).some((axis) => findCuts(plate, boxes, rules, axis));
  if (frees(saw)) return null;
  return frees({ ...saw, stages: Infinity }) ? 'stages' : 'not-edge-to-edge';
}

/**
 * The first reason why an arrangement cannot be sawn, looking at the `suspects` before the other pieces. It needs no
 * cuts or remnants, so it is quick enough for every frame of a drag. Matched sets are taken to be whole.
 */
export function findObstacle(job: Job, id: string, placements: Placement[], suspects: number[] = []): Obstacle | null {
  const { saw } = job;
  const stock = stockOf(job, id);
  const usable = usableBox(job, stock);
  const boxes = placements.map((placement) => footprintOf(job, placement));
  const all = range(boxes.length);
  if (boxes.length === 0) return { code: 'empty', pieces: [] };
  if (boxes.length > saw.maxPieces) return { code: 'knives', pieces: [] };

  for (const index of distinct([...suspects, ...all])) {
    const box = boxes[index];
    const code = faultOfPiece(job, stock, usable, placements[index], box);
    if (code) return { code, pieces: [index] };
    const met = all.filter((other) => other !== index && collide(box, boxes[other], saw.kerf));
    if (met.length === 0) continue;
    const inNotch = met.every((other) => reachesInto(box, boxes[other]) || reachesInto(boxes[other], box));
    return { code: 'overlap', pieces: [index, ...met], ...(inNotch && { inNotch }) };
  }
  if (job.kind === 'roll') return null;

  const { notches, hosts } = nestingOf(job, placements);
  const boxesIn = (host?: number): Box[] => boxes.filter((_, index) => hosts[index] === host);
  for (const { host, plate } of notches) {
    const code = plate && faultOfCuts(plate, boxesIn(host), sawInNotch(saw));
    if (code) return { code, pieces: all.filter((index) => hosts[index] === host), inNotch: true };
  }
  const code = faultOfCuts(usable, boxesIn(), saw);
  return code && { code, pieces: [] };
}

const verdicts = new WeakMap<Layout, Obstacle | null>();

/** The checker decides whether a layout can be sawn. `findObstacle` only words its no for a person. */
export function obstacleOn(job: Job, layout: Layout): Obstacle | null {
  let verdict = verdicts.get(layout);
  if (verdict === undefined) {
    const fault = checkLayout(job, layout);
    const cause = fault && fault.code !== 'unknown-id' ? findObstacle(job, layout.stock, layout.placements) : null;
    verdicts.set(layout, (verdict = fault && (cause ?? { code: fault.code, pieces: [] })));
  }
  return verdict;
}
