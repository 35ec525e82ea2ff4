import { count } from '../count.ts';

export const deleted = {
  titles: { order: 'Deleted orders', material: 'Deleted materials', plan: 'Deleted drafts' },
  search: {
    order: 'Search by number, customer or piece',
    material: 'Search by name or stock code',
    plan: 'Search by plan number, order or customer',
  },
  pages: 'Pages of what was deleted',
  noneFound: 'Nothing deleted matches this search. Try fewer words.',
  at: (moment: string): string => `deleted ${moment}`,
  lines: (amount: number): string => count(amount, 'row'),
  stockRows: (amount: number): string => count(amount, 'stock row'),
  needs: (names: string): string => `Deleted too: ${names}.`,
  restore: 'Bring back',
  restoreOne: (name: string): string => `Bring back ${name}`,
  restoreAll: 'Bring all back',
  restoreAllOf: (name: string): string => `Bring all back for ${name}`,
  restored: (name: string): string => `Brought back ${name}.`,
  stillNeeds: {
    order: (names: string): string => `Still deleted: ${names}. The rows left without a material are marked.`,
    plan: (names: string): string => `Bring back ${names} too. Until then, the draft cannot be released.`,
  },
  numberTaken: (number: string): string => `Another order has the number ${number} too. Change one of them.`,
  renamed: (name: string, now: string): string => `Another material is called ${name}, so this one is now ${now}.`,
  codesTaken: (codes: string): string =>
    `Other stock has the same codes: ${codes}. If it is the same stone, delete it from one of the materials.`,
};
