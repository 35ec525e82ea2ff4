import { centreOf } from '../../../domain/drawing/rect.ts';
import { groupBy } from '../../../domain/lists.ts';
import type { TopPart } from '../../../domain/tops/parts.ts';
import { sidesOf, type PlacedSide } from '../../../domain/tops/plan-view.ts';
import { letterOf, returnsOf, type Finish, type SizedTop } from '../../../domain/tops/top.ts';
import type { Wording } from '../../../text/paper.ts';
import { partName } from '../../../text/top-names.ts';
import type { TopSheet } from '../../drawn-order.ts';
import { CUTOUT_MARK, drawCutoutMark } from '../marks.ts';
import { tableOf, type Table } from '../tables.ts';

function finishName({ tops, drawing, shopDrawing }: Wording, finish: Finish): string {
  if (finish.kind === 'profile') return finish.name;
  return { raw: shopDrawing.raw, polished: tops.work.polished, mitred: drawing.mitre(tops.mitre) }[finish.kind];
}

function additionName({ tops, length, facts, shopDrawing }: Wording, { addition }: PlacedSide): string {
  if (!addition) return '';
  const { kind, height, matched } = addition;
  return facts(shopDrawing.high(tops.additions[kind], length(height)), matched ? shopDrawing.matched : '');
}

/** Without the sides that nothing is done to. Those that get the same share a row. */
export function sidesTable(wording: Wording, top: SizedTop): Table {
  const { columns } = wording.shopDrawing;
  const worked = sidesOf(top)
    .filter(({ finish, addition }) => finish.kind !== 'raw' || addition)
    .map((side) => ({
      name: `${wording.tops.sides[side.name]} ${wording.length(side.to - side.from)}`,
      finish: finishName(wording, side.finish),
      addition: additionName(wording, side),
    }));
  const rows = [...groupBy(worked, ({ finish, addition }) => `${finish}\n${addition}`).values()];
  return tableOf(wording.shopDrawing.sides, rows, [
    { title: columns.side, share: 29, bold: true, cell: (alike) => wording.facts(...alike.map(({ name }) => name)) },
    { title: columns.finish, share: 35, cell: ([{ finish }]) => finish },
    { title: columns.addition, share: 36, optional: true, cell: ([{ addition }]) => addition },
  ]);
}

export function cutoutsTable(wording: Wording, top: SizedTop): Table {
  const [{ shopDrawing: words, length }, hasLegs] = [wording, returnsOf(top).length > 0];
  const rows = top.cutouts.map((cutout, index) => ({ ...cutout, number: index + 1 }));
  const isRound = (row: (typeof rows)[number]): boolean => row.length === row.width && 2 * row.radius >= row.width - 1;
  return tableOf(words.cutouts, rows, [
    {
      title: '',
      share: 5,
      cell: (row) => (pen, cell) => drawCutoutMark(pen, row.number, { ...centreOf(cell), x: cell.x + CUTOUT_MARK / 2 }),
    },
    { title: words.columns.model, share: 28, bold: true, cell: (row) => row.name },
    { title: words.columns.leg, share: 8, optional: true, cell: ({ leg }) => (hasLegs ? letterOf(top, leg) : '') },
    {
      ...{ title: wording.columns.size, share: 18, unbroken: true },
      cell: (row) => (isRound(row) ? `Ø ${length(row.width)}` : wording.size('slab', row)),
    },
    {
      ...{ title: words.columns.radius, share: 13, optional: true, unbroken: true },
      cell: (row) => (row.radius > 0 && !isRound(row) ? length(row.radius) : ''),
    },
    { title: words.columns.centre, share: 27, cell: ({ leg, centre }) => words.centre(length(centre), leg === 'main') },
    { title: words.columns.setback, share: 16, unbroken: true, cell: ({ setback }) => length(setback) },
  ]);
}

export function partsTable(wording: Wording, { top, copies, material }: TopSheet, parts: TopPart[]): Table {
  const { shopDrawing: words, columns } = wording;
  // The parts of one splash or apron stand together.
  const rows = [...groupBy(parts, ({ name }) => (name.kind === 'top' ? '' : name.side)).values()].flat();
  return tableOf(words.parts, rows, [
    { title: words.columns.part, share: 30, bold: true, cell: ({ name }) => partName(top, name, wording.language) },
    {
      ...{ title: words.columns.toCut, share: 21, bold: true, unbroken: true },
      cell: ({ shape }) => wording.size('slab', shape),
    },
    {
      ...{ title: words.columns.finished, share: 21, unbroken: true },
      cell: ({ shape }) => wording.size('slab', shape.finished ?? shape),
    },
    { title: columns.material, share: 26, cell: () => material?.name ?? '' },
    { title: columns.quantity, share: 10, align: 'right', bold: true, cell: () => wording.count(copies) },
  ]);
}
