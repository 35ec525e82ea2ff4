import type { Unit } from '../../domain/measures/units.ts';

/** For the screens and paper alike. */
export const units = {
  symbols: { mm: 'mm', cm: 'cm', m: 'm', in: 'in' } satisfies Record<Unit, string>,
  /** Ahead of other words, where "in from the top" would mislead. */
  inPhrase: { mm: 'mm', cm: 'cm', m: 'm', in: 'inches' } satisfies Record<Unit, string>,
  names: { mm: 'millimetres', cm: 'centimetres', m: 'metres', in: 'inches' } satisfies Record<Unit, string>,
  /** Two lengths, as they are typed. */
  examples: { mm: '600 or 597.5', cm: '60 or 59.75', m: '0.60 or 2.205', in: '24 or 96 1/2' },
  /** A size, as it is typed in one field. */
  sizes: { mm: '1200 x 400', cm: '120 x 40', m: '1.20 x 0.40', in: '48 x 16' },
};
