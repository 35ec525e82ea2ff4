import { replayCuts, type CutStep } from '../../domain/plan/cut-steps.ts';
import { placedEdges, type Edge } from '../../domain/records/edges.ts';
import { boxKey, endOf, slice, type Box } from '../../domain/measures/geometry.ts';
import { pieceOf, usableBox, type Kind, type Stock } from '../../domain/job/job.ts';
import { placedSets } from '../../domain/plan/placed-sets.ts';
import { placedBox, type Layout } from '../../domain/plan/plan.ts';
import type { StackStay } from '../../domain/plan/stack-timeline.ts';
import type { Printout, Run } from '../printout.ts';

export interface SheetPiece {
  /** "#3": pieces count from 1 in placement order, as on screen. */
  number: string;
  label: string;
  /** To cut. */
  size: string;
  /** With the edges as they lie on the slab. */
  finished: { size: string; edges: Edge[] } | null;
  box: Box;
  stay: StackStay;
}

export interface SheetRemnant {
  box: Box;
  size: string;
  /** Over the layout's repeats. Empty in a draft. */
  codes: string;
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
  remnants: SheetRemnant[];
}

/** Everything that is printed about one layout. */
export interface Sheet {
  kind: Kind;
  kerf: number;
  layout: Layout;
  stock: Stock;
  /** Its turn, its lot and where it stands. */
  origin: string;
  veined: boolean;
  usable: Box;
  pieces: SheetPiece[];
  remnants: SheetRemnant[];
  instructions: Instruction[];
  /** Vein-matched. */
  sets: { number: number; pieces: SheetPiece[] }[];
}

function instruct(
  { job, wording }: Printout,
  layout: Layout,
  pieces: SheetPiece[],
  remnants: SheetRemnant[],
): Instruction[] {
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
      plateSize: wording.size(job.kind, plate),
      platePlace,
      setting: distance > 0 ? wording.length(distance) : wording.cut.shave(wording.length(distance + kerf)),
      edge: distance > 0 ? wording.cut.from[axis] : wording.cut.shaveFrom[axis],
      pieces: step.pieces.map((index) => pieces[index]),
      remnants: step.remnants.map((index) => remnants[index]),
    };
  });
}

export function describeLayout(printout: Printout, run: Run): Sheet {
  const { job, wording } = printout;
  const { kind } = job;
  const { layout, stock, veined } = run;
  const pieces = layout.placements.map((placement, index): SheetPiece => {
    const piece = pieceOf(job, placement.piece);
    return {
      number: wording.pieceNumber(index + 1),
      label: piece.label,
      size: wording.size(kind, piece),
      finished: piece.finished && {
        size: wording.size(kind, piece.finished),
        edges: placedEdges(piece.finished.edges, placement.rotated),
      },
      box: placedBox(job, placement),
      stay: printout.stayOf(piece),
    };
  });
  const remnants = layout.remnants.map((box, index) => ({
    box,
    size: wording.size(kind, box),
    codes: printout.codes('remnant', run, index),
  }));
  const origin = wording.facts(
    printout.turns(run),
    wording.lot(stock.lot),
    stock.buy ? wording.toBuy : wording.location(stock.location),
  );
  const instructions = instruct(printout, layout, pieces, remnants);
  return {
    kind,
    kerf: job.saw.kerf,
    layout,
    stock,
    origin,
    veined,
    usable: usableBox(job, stock),
    pieces,
    remnants,
    instructions,
    sets: placedSets(job, layout).map((set) => ({
      ...set,
      pieces: set.pieces.map(({ placement }) => pieces[placement]),
    })),
  };
}
