export const sheet = {
  columns: { length: 'Length', width: 'Width', quantity: 'Quantity', material: 'Material', cost: 'Cost each' },
  row: 'Row',
  problems: 'Problems',
  cell: (column: string, row: number): string => `${column}, row ${row}`,
  note: (row: number, message: string): string => `Row ${row}: ${message}`,
  removeRow: (row: number): string => `Delete row ${row}`,
  rowRemoved: (row: number): string => `Deleted row ${row}.`,
  missing: (column: string): string => `${column} is missing.`,
  unreadable: (column: string): string => `${column} cannot be read.`,
  badSide: {
    zero: (column: string): string => `${column} must be more than 0.`,
    tooLong: (column: string): string => `${column} is over 1 km. Type it in millimetres.`,
    ambiguous: (_column: string, typed: string): string =>
      `“${typed}” can be read two ways. Type ${typed.replace(/\D/g, '')} for that many millimetres.`,
    unreadable: (column: string): string => `${column} must be a number of millimetres, such as 600 or 597.5.`,
  },
  badQuantity: (least: number): string => `Quantity must be a whole number from ${least} to a million.`,
  badCost: 'Cost must be a plain amount, such as 1450 or 1450.50.',
  keys: [
    ['Tab', 'next cell'],
    ['Enter', 'next row'],
    ['Arrows', 'move'],
    ['Space', 'tick or open'],
    ['Esc', 'restore cell'],
    ['Ctrl+Delete', 'delete row'],
  ],
};
