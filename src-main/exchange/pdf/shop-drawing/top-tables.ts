import type { TopPart } from '../../../domain/tops/parts.ts';
import { sidesOf, type PlacedSide } from '../../../domain/tops/plan-view.ts';
import { letterOf, returnsOf, type Finish, type SizedTop } from '../../../domain/tops/top.ts';
import type { Wording } from '../../../text/paper.ts';
import { partName } from '../../../text/top-names.ts';
import type { TopSheet } from '../../drawn-order.ts';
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

export function sidesTable(wording: Wording, top: SizedTop): Table {
  const { columns } = wording.shopDrawing;
  return tableOf(wording.shopDrawing.sides, sidesOf(top), [
    { title: columns.side, share: 17, bold: true, cell: ({ name }) => wording.tops.sides[name] },
    { title: columns.length, share: 12, unbroken: true, cell: ({ from, to }) => wording.length(to - from) },
    { title: columns.finish, share: 35, cell: ({ finish }) => finishName(wording, finish) },
    { title: columns.addition, share: 36, optional: true, cell: (side) => additionName(wording, side) },
  ]);
}

export function cutoutsTable(wording: Wording, top: SizedTop): Table {
  const [{ shopDrawing: words, length }, hasLegs] = [wording, returnsOf(top).length > 0];
  const rows = top.cutouts.map((cutout, index) => ({ ...cutout, number: words.cutoutNumber(index + 1) }));
  const isRound = (row: (typeof rows)[number]): boolean => row.length === row.width && 2 * row.radius >= row.width - 1;
  return tableOf(words.cutouts, rows, [
    { title: '', share: 6, bold: true, cell: (row) => row.number },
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
  return tableOf(words.parts, parts, [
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
