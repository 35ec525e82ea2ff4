import { pieceOf, stockOf, type Job } from '../job/job.ts';
import { inBestOrder, type LayoutOrder } from '../plan/layout-order.ts';
import type { Layout, Placement } from '../plan/plan.ts';
import { piecesMade } from '../plan/tally.ts';
import { replaceLayout, timesUsed, withPin, workOut, type Draft } from './draft.ts';
import { putDown, withoutRiders, type Hand, type Spot } from './hand.ts';
import { missingOf } from './tray.ts';

/** Where a layout repeats, `all` changes every one of it. Otherwise one is split off and changed. */
export interface Edits {
  place: { hand: Hand; layout: number; at: Spot; all: boolean };
  setAside: { hand: Hand; all: boolean };
  /** Takes every one of these pieces off the plan, and drops the stock that held nothing else. */
  setAllAside: { pieces: string[] };
  addStock: { stock: string };
  dropStock: { layout: number; all: boolean };
  pin: { layout: number; pinned: boolean };
  reorder: { order: LayoutOrder };
  /** Makes an order the best one. It lists the layouts by their present indexes. */
  resequence: { indexes: number[] };
}

export interface Outcome {
  draft: Draft;
  /** The layout and the placement, by index, that a person would look at next. */
  focus?: { layout: number; piece?: number };
}

/** Null when it would change nothing, or cannot be done. */
type Action<Edit> = (job: Job, draft: Draft, edit: Edit) => Outcome | null;

/** Gives some of a layout's repeats other placements. They come straight after the rest. */
function rearrange(job: Job, draft: Draft, index: number, repeat: number, placements: Placement[]): Required<Outcome> {
  const old = draft.layouts[index];
  const rest = repeat < old.repeat ? [{ ...old, repeat: old.repeat - repeat }] : [];
  const changed = withPin({ ...workOut(job, old.stock, placements), repeat }, old.pinned);
  return { draft: replaceLayout(draft, index, [...rest, changed]), focus: { layout: index + rest.length } };
}

const without = ({ placements }: Layout, indexes: number[]): Placement[] =>
  placements.filter((_, index) => !indexes.includes(index));

const liesAlike = (a: Placement, b: Placement): boolean =>
  a.x === b.x && a.y === b.y && a.rotated === b.rotated && !a.halfTurn === !b.halfTurn && a.length === b.length;

function supplyOf(job: Job, { layouts }: Draft, { from, members }: Hand): number {
  if (from) return layouts[from.layout].repeat;
  const [{ piece, length }] = members;
  // No more of a length than it takes to reach the total.
  if (length !== undefined) return Math.ceil(missingOf(pieceOf(job, piece), layouts) / length);
  const made = piecesMade(layouts);
  return Math.min(...members.map(({ piece }) => pieceOf(job, piece).quantity - (made.get(piece) ?? 0)));
}

const place: Action<Edits['place']> = (job, draft, { hand, layout, at, all }) => {
  const { from } = hand;
  const target = draft.layouts[layout];
  const stays = from?.layout === layout;
  const { placements, indexes } = putDown(target, stays ? from.indexes : undefined, hand, at);
  const repeat = Math.min(supplyOf(job, draft, hand), all ? target.repeat : 1);
  const isAsItWas = stays && indexes.every((index) => liesAlike(placements[index], target.placements[index]));
  if (repeat < 1 || isAsItWas) return null;

  let [rest, index] = [draft, layout];
  if (from && !stays) {
    rest = rearrange(job, draft, from.layout, repeat, without(draft.layouts[from.layout], from.indexes)).draft;
    if (from.layout < layout) index += rest.layouts.length - draft.layouts.length;
  }
  const outcome = rearrange(job, rest, index, repeat, placements);
  // Which layout feeds which stack is all that the best order depends on.
  const sequenced = draft.sequenced && stays;
  return { draft: { ...outcome.draft, sequenced }, focus: { ...outcome.focus, piece: indexes[0] } };
};

export const ACTIONS: { [Name in keyof Edits]: Action<Edits[Name]> } = {
  place,

  /** What lies in its notch stays on the stock. */
  setAside(job, draft, { hand, all }) {
    const { from } = hand;
    if (!from) return null;
    const source = draft.layouts[from.layout];
    return rearrange(
      job,
      draft,
      from.layout,
      all ? source.repeat : 1,
      without(source, withoutRiders(hand, from.indexes)),
    );
  },

  setAllAside(job, draft, { pieces }) {
    const rest = draft.layouts.reduceRight((now, { placements, repeat }, index) => {
      const kept = placements.filter(({ piece }) => !pieces.includes(piece));
      if (kept.length === placements.length) return now;
      return kept.length > 0 ? rearrange(job, now, index, repeat, kept).draft : replaceLayout(now, index, []);
    }, draft);
    return rest === draft ? null : { draft: rest };
  },

  addStock(job, draft, { stock }) {
    if (timesUsed(draft.layouts, stock) >= stockOf(job, stock).quantity) return null;
    const layout = draft.layouts.length;
    return { draft: replaceLayout(draft, layout, [workOut(job, stock, [])]), focus: { layout } };
  },

  dropStock(_, draft, { layout, all }) {
    const old = draft.layouts[layout];
    return { draft: replaceLayout(draft, layout, all || old.repeat === 1 ? [] : [{ ...old, repeat: old.repeat - 1 }]) };
  },

  pin: (_, draft, { layout, pinned }) => ({
    draft: { ...draft, layouts: draft.layouts.with(layout, withPin(draft.layouts[layout], pinned)) },
  }),

  reorder(_, draft, { order }) {
    const best = inBestOrder(draft.layouts, draft.order);
    return { draft: { ...draft, order, layouts: order ? order.map((own) => best[own]) : best } };
  },

  resequence: (_, draft, { indexes }) => ({
    draft: { ...draft, layouts: indexes.map((index) => draft.layouts[index]), order: null, sequenced: true },
  }),
};
