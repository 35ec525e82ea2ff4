import type { DrawnLayout } from '../../domain/drawing/drawn-layout.ts';
import { pieceCaption, remnantCaption, sceneOf, type Shape } from '../../domain/drawing/scene.ts';
import { replayCuts } from '../../domain/plan/cut-steps.ts';
import type { JobOrder, Stock } from '../../domain/job/job.ts';
import { distinct } from '../../domain/lists.ts';
import { placedSets } from '../../domain/plan/placed-sets.ts';
import { stockTaken } from '../../domain/plan/purchases.ts';
import type { Layout } from '../../domain/plan/plan.ts';
import type { StackStay } from '../../domain/plan/stack-timeline.ts';
import { countStock } from '../../text/stock-count.ts';
import { lastLayoutOf, type Batch } from '../batches.ts';
import type { Printout } from '../printout.ts';
import { sceneWords } from '../scene-words.ts';
import { span } from '../../text/paper-figures.ts';
import { bundleNotes, cautionsOf } from './cautions.ts';
import { instruct, type CaptionedPiece, type Instruction } from './instructions.ts';

/** Everything that is printed about one layout, or several that are cut alike. */
export interface CutSheet extends DrawnLayout {
  kerf: number;
  /** "Layout 2 of 9". */
  title: string;
  layout: Layout;
  /** The first, if there are several. */
  stock: Stock;
  /** "Slab S-17", or "5 slabs". */
  stockName: string;
  /** Each stock's places in the cutting order. Empty where all is cut from one stock. */
  slabs: { turns: string; code: string; repeat: number }[];
  /** Its turn, its lot and where it stands. */
  origin: string;
  veined: boolean;
  pieces: CaptionedPiece[];
  scene: Shape[];
  instructions: Instruction[];
  /** Sentences to read before the first cut, and after the last. */
  cautions: string[];
  bundles: string[];
  /** The stacks to set up before it, and to carry away after it. */
  opening: StackStay[];
  closing: StackStay[];
  /** Those of its pieces that have a due date or notes. */
  orders: JobOrder[];
  /** Vein-matched. */
  sets: { number: number; pieces: CaptionedPiece[] }[];
}

function describeStock(printout: Printout, batch: Batch): Pick<CutSheet, 'stockName' | 'slabs' | 'origin'> {
  const { job, wording } = printout;
  const stock = distinct(batch.runs.map((run) => run.stock));
  // Only what all of them have, since one slab's lot must not seem to be that of a slab with none.
  const listed = (fact: 'lot' | 'location'): string => {
    const texts = distinct(stock.map((own) => (fact === 'location' && own.buy ? '' : own[fact].trim())));
    return texts.includes('') ? '' : texts.join(', ');
  };
  const origin = wording.facts(
    printout.turns(batch),
    wording.lot(listed('lot')),
    wording.location(listed('location')),
    stock.every(({ buy }) => buy) ? wording.toBuy : '',
  );
  if (stock.length === 1) return { stockName: wording.stockName(job.kind, batch.stock), slabs: [], origin };
  const slabs = batch.runs.map(({ first, last, stock: own, layout: { repeat } }) => ({
    turns: span(first, last),
    code: wording.stockCode(job.kind, own),
    repeat,
  }));
  return { stockName: countStock(wording.language, job.kind, stockTaken(job, [batch.layout])), slabs, origin };
}

export function cutSheetOf(printout: Printout, batch: Batch): CutSheet {
  const { job, wording } = printout;
  const { layout, stock, veined } = batch;
  const [drawn, words, { steps }] = [printout.drawn(batch), sceneWords(printout, batch), replayCuts(job, layout)];
  const pieces = drawn.pieces.map((placed) => ({ ...placed, caption: pieceCaption(placed, words) }));
  const remnants = drawn.remnants.map((box, index) => remnantCaption(box, index, words));
  const stays = distinct(pieces.map(({ stay }) => stay));
  const [first, last] = [batch.number, lastLayoutOf(batch)];
  return {
    ...drawn,
    kerf: job.saw.kerf,
    title: wording.layout.title(wording.layout.name(first, last), printout.runs.length),
    layout,
    stock,
    ...describeStock(printout, batch),
    veined,
    pieces,
    scene: sceneOf(drawn, words, { kerf: job.saw.kerf, steps, waste: [] }),
    instructions: instruct(printout, batch, steps, pieces, remnants),
    cautions: cautionsOf(printout, batch, pieces),
    bundles: bundleNotes(printout, batch, pieces),
    opening: stays.filter(({ opens }) => opens === first - 1),
    closing: stays.filter(({ closes }) => closes === last - 1),
    orders: printout.remarksOn(stays),
    sets: placedSets(job, layout).map((set) => ({
      ...set,
      pieces: set.pieces.map(({ placement }) => pieces[placement]),
    })),
  };
}
