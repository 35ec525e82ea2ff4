import type { Catalogue } from '../screens.ts';

export const units: Catalogue['units'] = {
  symbols: { mm: 'mm', cm: 'cm', m: 'm', in: 'pol' },
  inPhrase: { mm: 'mm', cm: 'cm', m: 'm', in: 'polegadas' },
  names: { mm: 'milímetros', cm: 'centímetros', m: 'metros', in: 'polegadas' },
  examples: { mm: '600 ou 597,5', cm: '60 ou 59,75', m: '0,60 ou 2,205', in: '24 ou 96 1/2' },
  sizes: { mm: '1200 x 400', cm: '120 x 40', m: '1,20 x 0,40', in: '48 x 16' },
};
