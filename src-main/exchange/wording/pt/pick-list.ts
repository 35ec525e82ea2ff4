import type { pickList as english } from '../en/pick-list.ts';
import { count, plural } from '../figures.ts';

export const pickList: typeof english = {
  title: 'Lista de separação',
  total: (kind, inYard, toBuy) =>
    `${plural(inYard, kind === 'slab' ? 'chapa' : 'bobina')} para separar${toBuy > 0 ? ` e ${count(toBuy)} para comprar` : ''}.`,
  noLocation: 'Sem local informado',
  turn: 'Ordem de corte',
  remnant: (code) => `${code} (retalho)`,
  unplaced: 'Ficou fora deste plano',
  extent: { slab: 'Área', roll: 'Comprimento' },
};
