import { Projection } from '../../domain/drawing/projection.ts';
import type { Rect } from '../../domain/drawing/rect.ts';
import { sceneOf, wholeOf, type Role, type SceneWords } from '../../domain/drawing/scene.ts';
import { trimsOf } from '../../domain/job/job.ts';
import { replayCuts } from '../../domain/plan/cut-steps.ts';
import { fromMm } from '../../domain/measures/length.ts';
import { sum } from '../../domain/lists.ts';
import { requireWithin } from '../limits.ts';
import type { Printout, Run } from '../printout.ts';
import { sceneWords } from '../scene-words.ts';
import { Drawing, type Layer } from './drawing.ts';

/** A roll has no width, so it is drawn as a bar. */
const BAR = fromMm(100);
/** Between two layouts. The lower half holds the heading. */
const GAP = fromMm(400);
const LEAST_HEADING = fromMm(2500);
const TEXT = fromMm(40);

const LAYER_OF: Record<Role, Layer | null> = {
  stock: 'SLAB',
  usable: 'TRIM',
  waste: null,
  remnant: 'REMNANTS',
  piece: 'PIECES',
  cutout: 'CUTOUTS',
  outside: null,
  outline: 'OUTLINE',
  edge: 'EDGES',
  mitre: 'MITRES',
  seam: 'SEAMS',
  defect: 'DEFECTS',
  cut: 'CUTS',
  stopped: 'STOPPED_CUTS',
};

function headingOf(printout: Printout, run: Run, roles: Set<Role>): string[] {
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
    wording.facts(
      roles.has('mitre') ? wording.drawing.mitre(wording.tops.mitre) : '',
      roles.has('stopped') ? wording.drawing.stopped : '',
    ),
    unit === 'in' ? wording.rounded : '',
  ];
}

function drawLayout(drawing: Drawing, printout: Printout, run: Run, place: Rect): void {
  const { job, wording } = printout;
  const words: SceneWords = { ...sceneWords(printout, run), pieceNote: ({ piece }) => printout.orderOf(piece) };
  const work = { kerf: job.saw.kerf, steps: replayCuts(job, run.layout).steps, waste: [] };
  const figures = new Projection(wholeOf(run.stock), place).figures(sceneOf(printout.drawn(run), words, work));
  const above = { x: 0, y: place.y - GAP / 2, width: Math.max(place.width, LEAST_HEADING), height: GAP / 2 };
  drawing.text(headingOf(printout, run, new Set(figures.map(({ role }) => role))), above, TEXT);
  const isTrimmed = Object.values(trimsOf(run.stock)).some((trim) => trim > 0);
  for (const { role, points, closed, caption, rect, radius, room } of figures) {
    const layer = LAYER_OF[role];
    if (!layer || (role === 'usable' && !isTrimmed)) continue;
    if (radius) drawing.rounded(layer, rect, radius);
    else if (closed) drawing.outline(layer, points);
    else drawing.line(layer, points);
    if (!caption) continue;
    const { number, name, size, finished, note } = caption;
    drawing.text([`${number} ${name}`, wording.facts(size, finished), note], room, TEXT);
  }
}

/** Each layout once, at full size, one under another in cutting order. The first has its bottom left at the origin. */
export function renderDxf(printout: Printout): Uint8Array {
  requireWithin(
    'dxf',
    sum(printout.runs, ({ layout }) => layout.placements.length),
  );
  const drawing = new Drawing();
  let y: number | undefined;
  for (const run of printout.runs) {
    const height = printout.job.kind === 'roll' ? BAR : run.stock.width;
    y ??= -height;
    drawLayout(drawing, printout, run, { x: 0, y, width: run.stock.length, height });
    y += height + GAP;
  }
  return drawing.finish();
}
