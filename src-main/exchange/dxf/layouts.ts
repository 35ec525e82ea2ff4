import { replayCuts } from '../../domain/plan/cut-steps.ts';
import { placedEdges } from '../../domain/records/edges.ts';
import type { Box } from '../../domain/measures/geometry.ts';
import { pieceOf, usableBox } from '../../domain/job/job.ts';
import { fromMm } from '../../domain/measures/length.ts';
import { sum } from '../../domain/lists.ts';
import { placedBox } from '../../domain/plan/plan.ts';
import { edgeOf } from '../edge-of.ts';
import { requireWithin } from '../limits.ts';
import type { Printout, Run } from '../printout.ts';
import { Drawing } from './drawing.ts';

/** A roll has no width, so it is drawn as a bar. */
const BAR = fromMm(100);
/** Between two layouts. The lower half holds the caption. */
const GAP = fromMm(400);
const LEAST_CAPTION = fromMm(2500);
const TEXT = fromMm(40);

function captionOf(printout: Printout, run: Run): string[] {
  const { job, runs, name, number, warning, wording } = printout;
  const { stock, layout } = run;
  const { unit } = wording.notation;
  return [
    wording.facts(
      warning,
      number,
      wording.layout.title(wording.layout.name(run.number), runs.length),
      wording.dxf.repeat(layout.repeat),
      name,
    ),
    wording.facts(
      wording.stockName(job.kind, stock),
      stock.material,
      wording.size(job.kind, stock),
      wording.thick(wording.thickness(stock)),
      wording.lot(stock.lot),
      // The drawing itself is in millimetres, so any other unit of its text needs saying.
      unit === 'mm' ? '' : wording.sizesIn(unit),
    ),
    unit === 'in' ? wording.rounded : '',
  ];
}

function drawLayout(drawing: Drawing, printout: Printout, run: Run): void {
  const { job, wording } = printout;
  const { layout, stock } = run;
  const shown = (box: Box): Box => (job.kind === 'roll' ? { ...box, y: 0, width: BAR } : box);

  drawing.box('SLAB', shown({ x: 0, y: 0, length: stock.length, width: stock.width }));
  if (stock.trim > 0) drawing.box('TRIM', shown(usableBox(job, stock)));
  drawing.text(
    captionOf(printout, run),
    { x: 0, y: -GAP / 2, length: Math.max(stock.length, LEAST_CAPTION), width: GAP / 2 },
    TEXT,
  );
  for (const defect of stock.defects) drawing.box('DEFECTS', shown(defect));
  layout.placements.forEach((placement, index) => {
    const [piece, box] = [pieceOf(job, placement.piece), shown(placedBox(job, placement))];
    const { finished } = piece;
    drawing.box('PIECES', box);
    for (const edge of placedEdges(finished?.edges ?? [], placement.rotated)) drawing.line('EDGES', edgeOf(box, edge));
    const sizes = wording.facts(
      wording.size(job.kind, piece),
      finished ? wording.cut.finished(wording.size(job.kind, finished)) : '',
    );
    drawing.text([`${wording.pieceNumber(index + 1)} ${piece.label}`, sizes, printout.orderOf(piece)], box, TEXT);
  });
  layout.remnants.forEach((remnant, index) => {
    drawing.box('REMNANTS', shown(remnant));
    const lines = [wording.drawing.remnant, wording.size(job.kind, remnant), printout.codes('remnant', run, index)];
    drawing.text(lines, shown(remnant), TEXT);
  });
  for (const { cut } of replayCuts(job, layout).steps) {
    const [middle, span] = [cut.at + job.saw.kerf / 2, cut.to - cut.from];
    const path =
      cut.axis === 'x'
        ? { x: middle, y: cut.from, length: 0, width: span }
        : { x: cut.from, y: middle, length: span, width: 0 };
    drawing.line('CUTS', shown(path));
  }
}

/** Each layout once, at full size, one under another in cutting order. The first has its bottom left at the origin. */
export function renderDxf(printout: Printout): Uint8Array {
  requireWithin(
    'dxf',
    sum(printout.runs, ({ layout }) => layout.placements.length),
  );
  const drawing = new Drawing();
  for (const run of printout.runs) {
    const width = printout.job.kind === 'roll' ? BAR : run.stock.width;
    if (run.number === 1) drawing.top = width;
    drawLayout(drawing, printout, run);
    drawing.top -= width + GAP;
  }
  return drawing.finish();
}
