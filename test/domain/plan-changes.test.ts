import { expect, it } from 'vitest';
import { describeChanges } from '../../src-main/text/plan-changes.ts';

const slab = (name, ...takenBy) => ({ what: 'stock', name, ...(takenBy.length > 0 && { takenBy }) });

it.each([
  [[slab('S-1')], 'S-1 has changed', 'S-1 mudou'],
  [[slab('S-1', 7), slab('S-2', 7)], 'plan #7 has taken S-1 and S-2', 'o plano nº 7 ficou com S-1 e S-2'],
  [
    [{ what: 'order', name: '12', takenBy: [7] }, slab('S-1', 7), slab('S-2', 7, 8), { what: 'settings' }],
    'plan #7 has taken S-1 and pieces of order 12; plans #7 and #8 have taken S-2; the saw’s settings have changed',
    'o plano nº 7 ficou com S-1 e peças do pedido 12; os planos nº 7 e nº 8 ficaram com S-2; os ajustes da serra mudaram',
  ],
  [
    [...'ABCDE'].map((code) => slab(code, 7)),
    'plan #7 has taken A, B, C and 2 more',
    'o plano nº 7 ficou com A, B, C e mais 2',
  ],
])('words why a draft is out of date: %#', (changes, english, portuguese) => {
  expect(describeChanges('en', changes)).toBe(english);
  expect(describeChanges('pt-BR', changes)).toBe(portuguese);
});
