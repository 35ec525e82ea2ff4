import { stringify, type Options } from 'csv-stringify/sync';
import type { Cutout } from '../domain/job/job.ts';
import { range, sum } from '../domain/lists.ts';
import { setNumberOf } from '../domain/plan/placed-sets.ts';
import { LENGTH_OF, type Unit } from '../domain/measures/units.ts';
import { shortened } from '../text/shortened.ts';
import { requireWithin } from './limits.ts';
import type { Printout, Run } from './printout.ts';
import type { Wording } from '../text/paper.ts';

type Column = keyof Wording['csv']['columns'];
type Row = Record<Column, string | number>;

const LENGTHS: Column[] = ['length', 'width', 'finishedLength', 'finishedWidth', 'x', 'y'];
/** To the thousandth of a millimetre. Inches are decimals too: a spreadsheet cannot add "3/4", and takes it for a date. */
const PLACES: Record<Unit, number> = { mm: 3, cm: 4, m: 6, in: 6 };
const LIKE_A_DATE = /^(\d+ )?(\d\d?|19\d\d|[2-9]\d{3})[/-]\d{1,2}([/-]\d{1,4})?$/;

function formatOf({ job, plan, warning, wording }: Printout): Options {
  const { csv, units, language } = wording;
  const { unit, decimalMark } = wording.notation;
  // These come last and only where they say something, so that no other column ever moves.
  const isLeftOut: Partial<Record<string, boolean>> = {
    set: job.matches.length === 0,
    halfTurn: !plan.layouts.some(({ placements }) => placements.some(({ halfTurn }) => halfTurn)),
    cutouts: !job.pieces.some(({ cutouts }) => cutouts?.length),
    warning: warning === '',
  };
  // Programs read the English form in millimetres, so its headers and ids stay bare.
  const isStandard = language === 'en' && unit === 'mm';
  return {
    columns: Object.entries(csv.columns)
      .filter(([key]) => !isLeftOut[key])
      .map(([key, title]) => ({
        key,
        header: !isStandard && LENGTHS.includes(key as Column) ? `${title} (${units[unit]})` : title,
      })),
    delimiter: decimalMark === ',' ? ';' : ',',
    record_delimiter: 'windows',
    // Puts an apostrophe before text that a spreadsheet would run as a formula.
    escape_formulas: true,
    // Also where a spreadsheet would split the text at another delimiter than ours.
    quoted_match: /[,;\t\r\n]/,
    cast: {
      number: (number) => String(number).replace('.', decimalMark),
      string: (text) => (!isStandard && LIKE_A_DATE.test(text) ? `'${text}` : text),
    },
  };
}

const cutoutName = ({ wording }: Printout, cutout: Cutout): string =>
  `${cutout.label || (cutout.reuse ? wording.csv.notch : wording.drawing.cutout)} ${wording.size('slab', cutout)}`;

function rowsOf(printout: Printout, run: Run, slab: number): Row[] {
  const [{ job }, { stock }] = [printout, run];
  const {
    csv: words,
    notation: { unit },
  } = printout.wording;
  const inUnit = (length: number): number => Number((length / LENGTH_OF[unit]).toFixed(PLACES[unit]));
  const onSlabs = (length: number): number | string => (job.kind === 'slab' ? inUnit(length) : '');
  return printout.drawn(run).pieces.map(({ number, piece, box: { x, y }, rotated, halfTurn = false, stay }, index) => {
    const finished = piece.finished ?? { length: piece.length, width: piece.width, edges: [] };
    return {
      code: printout.code('piece', slab, index),
      slab,
      layout: run.number,
      stock: stock.label,
      material: stock.material,
      lot: stock.lot.trim(),
      number,
      piece: shortened(piece.id),
      label: piece.label,
      order: printout.orderOf(piece),
      station: stay.station,
      length: inUnit(piece.length),
      width: onSlabs(piece.width),
      finishedLength: inUnit(finished.length),
      finishedWidth: onSlabs(finished.width),
      edges: finished.edges.map((edge) => words.edges[edge]).join(' '),
      x: inUnit(x),
      y: onSlabs(y),
      rotated: words.flag(rotated),
      set: setNumberOf(job, piece.id) ?? '',
      halfTurn: words.flag(halfTurn),
      cutouts: (piece.cutouts ?? []).map((cutout) => cutoutName(printout, cutout)).join(', '),
      warning: printout.warningOn('piece', slab, index),
    };
  });
}

const lengthOf = (row: Row): number => sum(Object.values(row), (value) => String(value).length);

/** A CSV row for each piece that is cut, in cutting order. The byte-order mark tells Excel that it is UTF-8. */
export function renderCutList(printout: Printout): Uint8Array {
  const { runs } = printout;
  requireWithin(
    'csv',
    sum(runs, ({ layout }) => layout.repeat * layout.placements.length),
  );
  const format = formatOf(printout);
  const textOf = (run: Run, slab: number): string => stringify(rowsOf(printout, run, slab), format);
  requireWithin(
    'csvText',
    sum(runs, (run) => run.layout.repeat * sum(rowsOf(printout, run, run.last), lengthOf)),
  );
  const slabs = runs.flatMap((run) => range(run.layout.repeat).map((repeat) => textOf(run, run.first + repeat)));
  return new TextEncoder().encode(`\ufeff${stringify([], { ...format, header: true })}${slabs.join('')}`);
}
