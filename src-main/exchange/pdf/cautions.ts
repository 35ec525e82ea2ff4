import { veinBreaksIn } from '../../domain/plan/chosen-seams.ts';
import { holesOf } from '../../domain/drawing/features.ts';
import { pieceOf, type Match, type Stock } from '../../domain/job/job.ts';
import { distinct, groupBy, onceEach, sum } from '../../domain/lists.ts';
import type { Wording } from '../../text/paper.ts';
import { bundlesOf } from '../bundles.ts';
import type { Printout, Run } from '../printout.ts';
import type { CaptionedPiece } from './instructions.ts';

/** A job also names those of the options that are not cut. */
export const veinBreaksOf = onceEach(({ job, plan }: Printout): Match[] => veinBreaksIn(job, plan.layouts));

const veinBreakSaid = ({ job, wording }: Printout, { pieces }: Match): string =>
  wording.layout.veinBreaks(pieces.map((id) => pieceOf(job, id).label));

function hiddenDefects(wording: Wording, { defects }: Stock, placed: CaptionedPiece): string[] {
  const { piece, caption } = placed;
  const holes = piece.cutouts ? holesOf(placed, defects).filter(({ hidesDefect }) => hidesDefect) : [];
  return holes.map(({ label }) => wording.layout.hiddenDefect(`${caption.number} ${caption.name}`, label));
}

/** What the sawyer must know of a layout before its first cut. */
export function cautionsOf(printout: Printout, { stock }: Run, pieces: CaptionedPiece[]): string[] {
  const { wording } = printout;
  const ids = new Set(pieces.map(({ piece }) => piece.id));
  const breaks = veinBreaksOf(printout).filter((match) => match.pieces.some((id) => ids.has(id)));
  return [
    ...(stock.outline ? [wording.layout.outline] : []),
    ...pieces.flatMap((placed) => hiddenDefects(wording, stock, placed)),
    ...distinct(breaks.map((match) => veinBreakSaid(printout, match))),
  ];
}

/** How far each bundle has come once a run is cut, all its repeats included. */
export function bundleNotes(printout: Printout, { number, layout }: Run, pieces: CaptionedPiece[]): string[] {
  const { layout: words, running } = printout.wording;
  return [...groupBy(pieces, ({ piece }) => bundlesOf(printout).get(piece.id))].flatMap(([bundle, own]) => {
    if (!bundle) return [];
    const total = layout.repeat * sum(own, ({ piece }) => piece.length);
    const [soFar, wanted] = [(bundle.before.get(number) ?? 0) + total, bundle.piece.length];
    return words.bundle(
      bundle.piece.label,
      layout.repeat * own.length,
      running(total),
      running(soFar),
      running(wanted),
    );
  });
}
