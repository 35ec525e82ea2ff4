import type { Unit } from '../../../domain/measures/units.ts';
import { units } from '../units.ts';

const SET = 'Set';

export const grid = {
  columns: {
    length: 'Length',
    width: 'Width',
    quantity: 'Quantity',
    material: 'Material',
    cost: 'Cost each',
    set: SET,
    outline: 'Outline',
  },
  headings: { length: 'Length', width: 'Width', vein: 'Vein' },
  row: 'Row',
  problems: 'Problems',
  cell: (column: string, row: number): string => `${column}, row ${row}`,
  note: (row: number, message: string): string => `Row ${row}: ${message}`,
  removeRow: (row: number): string => `Delete row ${row}`,
  rowRemoved: (row: number): string => `Deleted row ${row}.`,
  missing: (column: string): string => `${column} is missing.`,
  unreadable: (column: string): string =>
    column === SET ? 'Its vein-matched set cannot be cut as it stands.' : `${column} cannot be read.`,
  badSide: {
    zero: (column: string): string => `${column} must be more than 0.`,
    tooLong: (column: string): string => `${column} is over 1 km.`,
    ambiguous: (typed: string, shorter: string, longer: string): string =>
      `“${typed}” can be read two ways. Type ${longer} or ${shorter}.`,
    unlikely: (typed: string, unit: Unit, likely: Unit): string =>
      `“${typed}” is unlikely in ${units.names[unit]}. Type it with its unit, such as ${typed} ${units.symbols[likely]}.`,
    unreadable: (column: string, unit: Unit): string =>
      `${column} must be a number of ${units.names[unit]}, such as ${units.examples[unit]}.`,
    stale: (typed: string): string => `“${typed}” may have been typed for another unit. Type it again.`,
  },
  badQuantity: 'Quantity must be a whole number from 1 to a million.',
  badCost: 'Cost must be an amount, such as 1450 or 1,450.50.',
  unsaved: { question: 'Your changes are not saved.', discard: 'Discard them', resume: 'Keep editing', save: 'Save' },
  keys: [
    ['Tab', 'next cell'],
    ['Enter', 'next row'],
    ['Arrows', 'move'],
    ['Space', 'tick or open'],
    ['Esc', 'restore cell'],
    ['Ctrl+Delete', 'delete row'],
  ],
};
