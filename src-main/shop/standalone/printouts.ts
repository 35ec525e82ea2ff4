// The one door onto the printouts, apart from the rest of the shop so that the command line loads no database.
// Each is imported on first use, since their libraries are slow to load.
import type { Job } from '../../domain/job/job.ts';
import type { Plan } from '../../domain/plan/plan.ts';
import type { DrawnOrder } from '../../exchange/drawn-order.ts';
import type { LabelFormat } from '../../exchange/pdf/labels/label-pages.ts';
import type { LabelledStock } from '../../exchange/pdf/labels/stock-labels.ts';
import type { DrawingOptions } from '../../exchange/pdf/shop-drawing/shop-drawing.ts';
import { Printout, type PlanOptions } from '../../exchange/printout.ts';
import type { PlanFileKind } from '../api/files.ts';

export interface PrintOptions extends PlanOptions, LabelFormat {
  /** For labels: this slab's alone, counted from 1. */
  slab?: number;
  /** For the pick list: where the stock stands now, by id. */
  locations?: ReadonlyMap<string, string>;
}

/** Rejects a plan that fails its check. */
export async function renderPlan(what: PlanFileKind, job: Job, plan: Plan, options: PrintOptions): Promise<Uint8Array> {
  const printout = new Printout(job, plan, options);
  switch (what) {
    case 'sheets':
      return (await import('../../exchange/pdf/cut-sheets.ts')).renderCutSheets(printout, options.paper);
    case 'pick-list':
      return (await import('../../exchange/pdf/pick-list.ts')).renderPickList(
        printout,
        options.paper,
        options.locations,
      );
    case 'labels':
      return (await import('../../exchange/pdf/labels/plan-labels.ts')).renderPlanLabels(
        printout,
        options,
        options.slab,
      );
    case 'dxf':
      return (await import('../../exchange/dxf/layouts.ts')).renderDxf(printout);
    case 'csv':
      return (await import('../../exchange/cut-list.ts')).renderCutList(printout);
  }
}

export async function renderOrder(order: DrawnOrder, options: DrawingOptions): Promise<Uint8Array> {
  return (await import('../../exchange/pdf/shop-drawing/shop-drawing.ts')).renderShopDrawing(order, options);
}

export async function renderStock(stock: LabelledStock[], format: LabelFormat): Promise<Uint8Array> {
  return (await import('../../exchange/pdf/labels/stock-labels.ts')).renderStockLabels(stock, format);
}
