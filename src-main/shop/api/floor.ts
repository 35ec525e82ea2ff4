import type { FloorState } from '../../domain/floor/state.ts';
import type { FloorPlan, FloorSlab, MonthlyYield, Place } from '../../domain/records/floor.ts';
import type { Size } from '../../domain/measures/geometry.ts';
import type { Kind } from '../../domain/job/job.ts';
import type { Stamp } from '../../domain/records/saved-plan.ts';
import type { MaterialHead, StockRow } from '../../domain/records/yard.ts';
import type { ById } from './records.ts';

type Named =
  /** `slabs` are those of released plans that took it or are to take it, newest first. */
  | {
      what: 'stock';
      materialId: number;
      material: string;
      kind: Kind;
      row: StockRow;
      inYard: boolean;
      slabs: FloorSlab[];
    }
  | {
      what: 'piece';
      slab: FloorSlab;
      placement: number;
      orderId: number;
      order: string;
      label: string;
      material: string;
      kind: Kind;
      size: Size;
      station: number;
      /** For a length by the metre: all that its slab gives of its line, whose one label has the code of the first. */
      bundle?: { lengths: number; total: number };
    }
  | { what: 'uncut-remnant'; slab: FloorSlab; size: Size };

/** `loose`: its code differs from the one asked for in case, accents or marks. Never given beside an exact match. */
export type CodeMatch = Named & { loose?: true };

/** From plan to stone. Each call is one transaction, and sending it twice does no more than sending it once. */
export interface FloorApi {
  /**
   * Reserves a draft's stock and pieces. From then on the plan is kept as it was. With the `stamp` of the last hand edit
   * that the caller has seen, or null for none, it is refused as `plan-edited` if there has been another.
   */
  'plans.release': { input: ById & { stamp?: Stamp | null }; output: null };
  /** Gives back what was not cut. */
  'plans.cancel': { input: ById; output: null };

  /** All that the Floor shows: for the plan that is being cut, if any, and for one of its slabs by number. */
  'floor.state': { input: { planId?: number; slab?: number }; output: FloorState };
  /** The stations have been made ready for this plan. */
  'floor.changeOver': { input: ById; output: null };
  /** The released plans that have slabs left, oldest first. */
  'floor.plans': { input: null; output: FloorPlan[] };
  /** By plan id, in cutting order. The calls after it take slab ids. */
  'floor.slabs': { input: ById; output: FloorSlab[] };
  /** Keeps the sawyer's place. */
  'floor.goTo': { input: ById & { place: Place }; output: null };
  /** The same by its number, as version 0.1.0 lists the steps. */
  'floor.step': { input: ById & { step: number }; output: null };
  /** The plan's next slabs, in order: each is consumed, its pieces are counted and its remnants enter stock. */
  'floor.done': { input: { ids: number[] }; output: null };
  /** The plan's last slab that was done or broken. Refused once another plan has taken one of its remnants. */
  'floor.undo': { input: ById; output: null };
  /** `floor.undo` for the plan's last slabs, given in cutting order: all of them or none. */
  'floor.takeBack': { input: { ids: number[] }; output: null };
  'floor.breakPiece': { input: ById & { placement: number; broken: boolean }; output: null };
  /** Writes the next slab off but for its `whole` placements, and cancels the plan so that the rest is planned again. */
  'floor.breakSlab': { input: ById & { whole: number[] }; output: null };

  'codes.find': { input: { code: string }; output: CodeMatch[] };
  /** `materials` includes deleted ones. */
  'history.yields': {
    input: null;
    output: { months: MonthlyYield[]; materials: Pick<MaterialHead, 'id' | 'name' | 'kind'>[] };
  };
}
