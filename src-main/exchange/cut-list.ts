import { stringify } from 'csv-stringify/sync';
import { pieceOf } from '../domain/job.ts';
import { range, sum } from '../domain/lists.ts';
import { requireWithin } from './limits.ts';
import type { Printout, Run } from './printout.ts';
import { wording } from './wording.ts';

const words = wording.csv;
type Row = Record<keyof typeof words.columns, string | number>;

const FORMAT = {
  columns: words.columns,
  delimiter: words.delimiter,
  record_delimiter: 'windows',
  // Puts an apostrophe before text that a spreadsheet would run as a formula.
  escape_formulas: true,
  // Also where a spreadsheet would split the text at another delimiter than ours.
  quoted_match: /[;\t\r\n]/,
} as const;

function rowsOf(printout: Printout, { number, layout, stock }: Run, slab: number): Row[] {
  const { job } = printout;
  const onSlabs = (length: number): number | string => (job.kind === 'slab' ? words.length(length) : '');
  return layout.placements.map(({ piece: id, x, y, rotated }, index) => {
    const piece = pieceOf(job, id);
    const finished = piece.finished ?? { length: piece.length, width: piece.width, edges: [] };
    return {
      code: printout.code('piece', slab, index),
      slab,
      layout: number,
      stock: stock.label,
      material: stock.material,
      lot: stock.lot.trim(),
      number: index + 1,
      piece: id,
      label: piece.label,
      order: printout.orderOf(piece),
      station: printout.stayOf(piece).station,
      length: words.length(piece.length),
      width: onSlabs(piece.width),
      finishedLength: words.length(finished.length),
      finishedWidth: onSlabs(finished.width),
      edges: words.edges(finished.edges),
      x: words.length(x),
      y: onSlabs(y),
      rotated: words.flag(rotated),
    };
  });
}

/** A CSV row for each piece that is cut, in cutting order. The byte-order mark tells Excel that it is UTF-8. */
export function renderCutList(printout: Printout): Uint8Array {
  const pieces = sum(printout.runs, ({ layout }) => layout.repeat * layout.placements.length);
  requireWithin('csv', pieces);
  const slabs = printout.runs.flatMap((run) =>
    range(run.layout.repeat).map((repeat) => stringify(rowsOf(printout, run, run.first + repeat), FORMAT)),
  );
  return new TextEncoder().encode(`\ufeff${stringify([], { ...FORMAT, header: true })}${slabs.join('')}`);
}
