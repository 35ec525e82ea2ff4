import type { common as english } from '../en/common.ts';
import { lineFaults } from './line-faults.ts';
import { storage } from './storage.ts';
import { units } from './units.ts';
import { unplaced } from './unplaced.ts';

export const common: typeof english = {
  locale: 'pt-BR',
  nouns: { slab: 'chapa', roll: 'bobina', remnant: 'retalho' },
  names: {
    unnamedOrder: 'Pedido sem nome',
    orders: (listed, rest) => `Pedidos ${listed}${rest > 0 ? ` e mais ${rest}` : ''}`,
    unmatched: (label) => `${label} (o veio não vai casar)`,
  },
  changes: {
    settings: 'os ajustes da serra mudaram',
    rules: 'os ajustes de bordas e emendas mudaram',
    unlinked: 'ele foi feito por uma versão anterior do Slabline',
    order: (title) => `o pedido ${title}`,
    piecesOf: (title) => `peças do pedido ${title}`,
    changed: (what) => `${what} mudou`,
    taken: (plans, count, what) =>
      count > 1 ? `os planos ${plans} ficaram com ${what}` : `o plano ${plans} ficou com ${what}`,
    plan: (id) => `nº ${id}`,
    more: (count) => `mais ${count}`,
  },
  lineFaults,
  storage,
  units,
  unplaced,
};
