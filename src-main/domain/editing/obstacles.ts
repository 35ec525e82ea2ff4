import { checkLayout, type FaultCode } from '../plan/check-layout.ts';
import { findCuts } from '../plan/find-cuts.ts';
import { contains, overlaps, type Box } from '../measures/geometry.ts';
import { firstAxes, mayComeFrom, pieceOf, stockOf, usableBox, type Job, type Saw, type Stock } from '../job/job.ts';
import { distinct, range } from '../lists.ts';
import { placedBox, type Layout, type Placement } from '../plan/plan.ts';

/** Why pieces cannot be sawn where they lie. */
export interface Obstacle {
  code: FaultCode;
  /** Indexes of the placements to blame; none when it is the arrangement as a whole. */
  pieces: number[];
}

/** Whether two pieces overlap, or leave no room for the blade between them. */
export const collide = (a: Box, b: Box, kerf: number): boolean =>
  a.x < b.x + b.length + kerf &&
  b.x < a.x + a.length + kerf &&
  a.y < b.y + b.width + kerf &&
  b.y < a.y + a.width + kerf;

function faultOfPiece(job: Job, stock: Stock, usable: Box, placement: Placement, box: Box): FaultCode | null {
  const piece = pieceOf(job, placement.piece);
  if (piece.material !== stock.material) return 'material';
  if (!mayComeFrom(piece, stock)) return 'lot';
  if (placement.rotated && !piece.rotate) return 'vein';
  if (!contains(usable, box)) return 'outside';
  return stock.defects.some((defect) => overlaps(box, defect)) ? 'defect' : null;
}

/**
 * The first reason why an arrangement cannot be sawn, looking at the `suspects` before the other pieces. It needs no
 * cuts or remnants, so it is quick enough for every frame of a drag. Matched sets are taken to be whole.
 */
export function findObstacle(job: Job, id: string, placements: Placement[], suspects: number[] = []): Obstacle | null {
  const { saw } = job;
  const stock = stockOf(job, id);
  const usable = usableBox(job, stock);
  const boxes = placements.map((placement) => placedBox(job, placement));
  const all = range(boxes.length);
  if (boxes.length === 0) return { code: 'empty', pieces: [] };
  if (boxes.length > saw.maxPieces) return { code: 'knives', pieces: [] };

  for (const index of distinct([...suspects, ...all])) {
    const code = faultOfPiece(job, stock, usable, placements[index], boxes[index]);
    if (code) return { code, pieces: [index] };
    const met = all.filter((other) => other !== index && collide(boxes[index], boxes[other], saw.kerf));
    if (met.length > 0) return { code: 'overlap', pieces: [index, ...met] };
  }
  const frees = (rules: Saw): boolean => firstAxes(rules).some((axis) => findCuts(usable, boxes, rules, axis));
  if (job.kind === 'roll' || frees(saw)) return null;
  return { code: frees({ ...saw, stages: Infinity }) ? 'stages' : 'not-edge-to-edge', pieces: [] };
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
