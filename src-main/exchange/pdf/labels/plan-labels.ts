import { pieceShapes, stockShapes } from '../../../domain/drawing/scene.ts';
import { badInput } from '../../../domain/faults/input-error.ts';
import { distinct, range, sum } from '../../../domain/lists.ts';
import { setNumberOf } from '../../../domain/plan/placed-sets.ts';
import { defectsWithin, outlineWithin } from '../../../domain/plan/remnants.ts';
import { bundlesOf, type Bundle } from '../../bundles.ts';
import { requireWithin } from '../../limits.ts';
import type { Printout, Run } from '../../printout.ts';
import { renderStickers, type LabelFormat } from './label-pages.ts';
import type { Sticker } from './sticker.ts';

/** What a bundle's label says in place of its first length's sizes. It is all cut once its last length is. */
function bundleFacts(printout: Printout, bundle: Bundle): Pick<Sticker, 'sizes' | 'warning'> {
  const [{ job, wording }, { piece, count, total, shortest, longest, last }] = [printout, bundle];
  const { width } = piece.finished ?? piece;
  return {
    sizes: [
      { name: wording.labels.bundle(count), size: wording.running(total), hasUnit: true },
      { name: wording.labels.lengths, size: wording.sizes(job.kind, shortest, { length: longest, width }) },
    ],
    warning: printout.warningOn('piece', last.slab, last.index),
  };
}

function pieceStickers(printout: Printout, run: Run, slab: number): Sticker[] {
  const [{ job, wording }, { stock, veined }] = [printout, run];
  const words = wording.labels;
  const turn = printout.turns({ first: slab, last: slab });
  return printout.drawn(run).pieces.flatMap((placed, index) => {
    const { piece, number, stay } = placed;
    const bundle = bundlesOf(printout).get(piece.id);
    if (bundle && (bundle.first.slab !== slab || bundle.first.index !== index)) return [];
    const { finished } = piece;
    const size = wording.size(job.kind, piece);
    const set = setNumberOf(job, piece.id);
    return {
      code: printout.code('piece', slab, index),
      heading: printout.orderOf(piece),
      title: piece.label,
      details: [
        set ? words.matchedSet(set) : '',
        piece.material,
        wording.thickness(stock),
        wording.lot(stock.lot),
        ...distinct(piece.sides?.flatMap(({ name }) => name ?? []) ?? []),
      ],
      sizes: finished
        ? [
            { name: words.finished, size: wording.size(job.kind, finished) },
            { name: words.cut, size },
          ]
        : [{ name: words.size, size }],
      origin: wording.facts(wording.pieceNumber(number), turn, wording.stockCode(job.kind, stock)),
      sketch: job.kind === 'slab' ? { shapes: pieceShapes(placed), veined } : null,
      mitre: piece.sides?.some(({ work }) => work === 'mitred') ? wording.tops.mitre : '',
      stay,
      warning: printout.warningOn('piece', slab, index),
      ...(bundle && bundleFacts(printout, bundle)),
    };
  });
}

function remnantStickers(printout: Printout, { layout, stock, veined }: Run, slab: number): Sticker[] {
  const [{ kind }, { wording }] = [printout.job, printout];
  const words = wording.labels;
  return layout.remnants.map((remnant, index) => {
    const defects = defectsWithin(remnant, stock.defects);
    return {
      code: printout.code('remnant', slab, index),
      heading: stock.material && wording.drawing.remnant,
      title: stock.material || wording.drawing.remnant,
      details: [wording.thick(wording.thickness(stock)), wording.lot(stock.lot), words.defects(defects.length)],
      sizes: [{ name: words.size, size: wording.size(kind, remnant) }],
      origin: wording.facts(printout.turns({ first: slab, last: slab }), wording.stockCode(kind, stock)),
      sketch:
        kind === 'slab'
          ? { shapes: stockShapes(remnant, defects, outlineWithin(remnant, stock.outline)), veined }
          : null,
      warning: printout.warningOn('remnant', slab, index),
    };
  });
}

function runOfOne({ runs, slabs }: Printout, slab: number): Run {
  const run = runs.find(({ first, last }) => first <= slab && slab <= last);
  if (!run) throw badInput('slab', `must be from 1 to ${slabs}, not ${slab}`);
  return { ...run, first: slab, last: slab };
}

/**
 * Each slab's pieces and then its remnants, in cutting order. All the lengths of a piece by the metre share the label
 * of the first. `slab`, from 1, takes that slab alone.
 */
export async function renderPlanLabels(printout: Printout, format: LabelFormat, slab?: number): Promise<Uint8Array> {
  const runs = slab === undefined ? printout.runs : [runOfOne(printout, slab)];
  const eachOf = ({ layout }: Run): number =>
    layout.placements.filter(({ length }) => length === undefined).length + layout.remnants.length;
  const bundles = [...bundlesOf(printout).values()].filter(({ first }) => first.slab === (slab ?? first.slab));
  requireWithin('labels', bundles.length + sum(runs, (run) => (run.last - run.first + 1) * eachOf(run)));
  // A slab of lengths alone may be repeated without end, and only its first can begin a bundle.
  const stickers = runs.flatMap((run) =>
    range(eachOf(run) > 0 ? run.last - run.first + 1 : 1).flatMap((repeat) => [
      ...pieceStickers(printout, run, run.first + repeat),
      ...remnantStickers(printout, run, run.first + repeat),
    ]),
  );
  const { wording, name, date } = printout;
  return renderStickers(stickers, format, wording.facts(wording.labels.title, name), date);
}
