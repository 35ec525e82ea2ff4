import { leastBy } from '../../src-main/domain/lists.ts';
import type { LayoutView, PlanView } from './plan-view.ts';

/** What the canvas, the lists and the station panel all show as chosen. Pieces and cuts go by their numbers. */
export interface Selection {
  layout: number;
  stack?: string;
  piece?: number;
  cut?: number;
}

/** A chosen stack stays chosen from layout to layout, so that it can be followed through the plan. */
export const selectLayout = ({ stack }: Selection, layout: number): Selection => ({ layout, stack });

export function selectPiece({ index, pieces }: LayoutView, piece: number): Selection {
  return { layout: index, piece, stack: pieces[piece - 1].stay.stack };
}

/** Chooses a stack, on the layout nearest to `near` that has a piece of it. */
export function selectStack({ layouts }: PlanView, stack: string, near: number): Selection {
  const feeding = layouts.filter(({ feeds }) => feeds.has(stack));
  return { layout: leastBy(feeding, ({ index }) => Math.abs(index - near))?.index ?? near, stack };
}

/** A selection follows its layout into another order. When a better plan takes over, it keeps what it can. */
export function carryOver(selection: Selection, from: PlanView, { layouts, stays }: PlanView): Selection {
  const { layout, stack } = selection;
  const moved = layouts.find((entry) => entry.layout === from.layouts[layout].layout);
  if (moved) return { ...selection, layout: moved.index };
  return {
    layout: Math.max(0, Math.min(layout, layouts.length - 1)),
    stack: stays.some((stay) => stay.stack === stack) ? stack : undefined,
  };
}
