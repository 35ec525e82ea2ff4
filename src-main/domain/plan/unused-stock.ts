import { firstAxes, usableBox, type Job, type Piece, type Stock } from '../job/job.ts';
import { setsByPiece } from '../job/matched-sets.ts';
import { greatest, groupBy, sum } from '../lists.ts';
import { liesWithin } from '../measures/outline.ts';
import { endOf, overlaps, type Axis, type Box } from '../measures/geometry.ts';
import { findCuts } from './find-cuts.ts';
import type { Layout } from './plan.ts';

/** Whether the saw can free these boxes, moved as one, from a stock that gives nothing else. */
function holds(job: Job, stock: Stock, boxes: Box[]): boolean {
  const usable = usableBox(job, stock);
  // What has room can slide to the top left until it meets the edge or a defect, so only those places are tried.
  const starts = (axis: Axis): number[] => {
    const last = endOf(usable, axis) - greatest(boxes, (box) => endOf(box, axis));
    const stops = [usable[axis], ...stock.defects.map((defect) => endOf(defect, axis))];
    return stops.filter((at) => at >= usable[axis] && at <= last);
  };
  const canBeFreed = (placed: Box[]): boolean =>
    !placed.some((box) => stock.defects.some((defect) => overlaps(box, defect))) &&
    placed.every((box) => !stock.outline || liesWithin(box, stock.outline)) &&
    (job.kind === 'roll' || firstAxes(job.saw).some((axis) => findCuts(usable, placed, job.saw, axis)));
  const ys = starts('y');
  return starts('x').some((x) =>
    ys.some((y) => canBeFreed(boxes.map((box) => ({ ...box, x: box.x + x, y: box.y + y })))),
  );
}

/** The stock of a job that some layouts leave in the yard. */
export class UnusedStock {
  private readonly job: Job;
  private readonly taken: Map<string, Layout[]>;
  private readonly byMaterial: Map<string, Stock[]>;

  constructor(job: Job, layouts: readonly Layout[]) {
    this.job = job;
    this.taken = groupBy(layouts, ({ stock }) => stock);
    const left = job.stock.filter((stock) => this.quantityOf(stock) > 0);
    this.byMaterial = groupBy(left, ({ material }) => material);
  }

  quantityOf({ id, quantity }: Stock): number {
    return quantity - sum(this.taken.get(id) ?? [], ({ repeat }) => repeat);
  }

  /** Of any lot. */
  of(material: string): Stock[] {
    return this.byMaterial.get(material) ?? [];
  }

  /** Whether the piece, with its matched set if it has one, could be cut from this stock. Its lot is not asked. */
  wouldGive(stock: Stock, piece: Piece): boolean {
    const set = setsByPiece(this.job).get(piece.id);
    if (set) return holds(this.job, stock, set);
    const [length, { width, rotate }] = [piece.lengths?.least ?? piece.length, piece];
    return (
      holds(this.job, stock, [{ x: 0, y: 0, length, width }]) ||
      (rotate && holds(this.job, stock, [{ x: 0, y: 0, length: width, width: length }]))
    );
  }
}
