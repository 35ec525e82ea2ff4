import { replayCuts, type CutStep } from '../../domain/cut-steps.ts';
import { boxKey, endOf, slice, type Box } from '../../domain/geometry.ts';
import { formatSize, pieceOf, stockOf, usableBox, type Job, type Kind, type Stock } from '../../domain/job.ts';
import { formatLength } from '../../domain/length.ts';
import { placedBox, type Layout } from '../../domain/plan.ts';
import type { StackStay } from '../../domain/stack-timeline.ts';
import { wording } from '../wording.ts';

export interface SheetPiece {
  /** "#3": pieces count from 1 in placement order, as on screen. */
  number: string;
  label: string;
  size: string;
  box: Box;
  stay: StackStay;
}

/** One cut, in the words that the sawyer reads. */
export interface Instruction {
  step: CutStep;
  plateSize: string;
  platePlace: string;
  /** What to set, and from which edge. */
  setting: string;
  edge: string;
  pieces: SheetPiece[];
  remnants: Box[];
}

/** Everything that is printed about one layout. */
export interface Sheet {
  kind: Kind;
  kerf: number;
  layout: Layout;
  stock: Stock;
  usable: Box;
  pieces: SheetPiece[];
  instructions: Instruction[];
}

function instruct(job: Job, layout: Layout, pieces: SheetPiece[]): Instruction[] {
  const { kerf } = job.saw;
  // Plates of one size are common, so each is also named after the cut that made it.
  const places = new Map<string, string>();
  return replayCuts(job, layout).steps.map((step) => {
    const { number, plate, distance } = step;
    const { axis, at } = step.cut;
    const platePlace = places.get(boxKey(plate)) ?? wording.cut.wholePlate[job.kind];
    places.set(boxKey(slice(plate, axis, plate[axis], at)), wording.cut.plateBefore(axis, number));
    places.set(boxKey(slice(plate, axis, at + kerf, endOf(plate, axis))), wording.cut.plateAfter(axis, number));
    return {
      step,
      plateSize: formatSize(job.kind, plate),
      platePlace,
      setting: distance > 0 ? formatLength(distance) : wording.cut.shave(formatLength(distance + kerf)),
      edge: distance > 0 ? wording.cut.from[axis] : wording.cut.shaveFrom[axis],
      pieces: step.pieces.map((index) => pieces[index]),
      remnants: step.remnants.map((index) => layout.remnants[index]),
    };
  });
}

export function describeLayout(job: Job, layout: Layout, stays: Map<string, StackStay>): Sheet {
  const stock = stockOf(job, layout.stock);
  const pieces = layout.placements.map((placement, index): SheetPiece => {
    const piece = pieceOf(job, placement.piece);
    const stay = stays.get(piece.stack);
    if (!stay) throw new Error(`The stack "${piece.stack}" has no station`);
    const [number, size] = [wording.pieceNumber(index + 1), formatSize(job.kind, piece)];
    return { number, label: piece.label, size, box: placedBox(job, placement), stay };
  });
  const instructions = instruct(job, layout, pieces);
  return { kind: job.kind, kerf: job.saw.kerf, layout, stock, usable: usableBox(job, stock), pieces, instructions };
}
