import type { SetCause } from '../../../domain/records/set-problems.ts';
import { count } from '../count.ts';
import { firstFew } from './plan.ts';

const problems: Record<SetCause, (row: number, most: number) => string> = {
  roll: () => 'A piece of a roll cannot be in a vein-matched set.',
  material: (row) => `It continues row ${row}, so it must be of the same material.`,
  quantity: (row) => `It continues row ${row}, so it must have the same quantity: one piece for each set.`,
  cycle: (row) => `It continues row ${row}, which leads back to it. One piece of a set must continue no other.`,
  overlap: (row) => `It would lie on the same stone as row ${row}. Move it to another side, or continue from that row.`,
  members: (_, most) => `A vein-matched set holds up to ${most} rows.`,
  sets: (_, most) => `A row can make up to ${most} vein-matched sets. Spread them over more rows.`,
};

export const matching = {
  hint: 'Press Space to say which piece this one’s vein continues from. The two are then cut side by side.',
  title: 'Vein-matched set',
  none: 'in no set',
  starts: 'starts a set',
  continuesRow: (row: number, side: string): string => `continues row ${row} (${side.toLowerCase()})`,
  row: (row: number, label: string): string => (label ? `${row} · ${label}` : `Row ${row}`),
  piece: 'Piece',
  from: 'Continues from',
  nothing: 'No other piece',
  side: 'Where it lies',
  sides: { top: 'Above', right: 'Right', bottom: 'Below', left: 'Left' },
  add: 'Add a piece that continues this one',
  addIt: 'Add',
  choose: 'Choose a row',
  help: 'The pieces are cut unturned and side by side from one slab, with their top or left edges in line.',
  alone: 'Choose the piece that this one continues from, and the set is drawn here.',
  unsized: 'The set is drawn once each piece has a length and a width.',
  times: (sets: number): string => `Makes ${count(sets, 'set')}`,
  together: (size: string): string => `Takes ${size} on the slab`,
  held: 'This piece is in a released plan or is cut, so its set stays as it is.',
  done: 'Done',
  problems,
  parted: (pieces: number): string =>
    `A piece that lay beside ${pieces === 1 ? 'this one' : `${pieces} of these`} broke, so the vein will no longer match across the set. For a set that matches, mark its other pieces as broken too.`,
  drawing: (labels: string[]): string => `Joined as installed: ${labels.join(', ')}`,
  fromPlan: (id: number, stock: string): string => `As plan #${id} cuts it from ${stock}`,
  noPhoto: 'no photo',
  notPlanned: 'Once it is planned on a slab with a photo, the stone shows here.',
  tab: 'Veins',
  sets: 'Vein-matched sets',
  set: (number: number): string => `Matched set ${number}`,
  unmatched: {
    title: 'The vein will no longer match',
    detail: (names: string[]): string =>
      `${firstFew(names)}: the rest of the set is cut already, or is in a released plan. For a set that matches, mark its other pieces as broken too and plan again.`,
  },
};
