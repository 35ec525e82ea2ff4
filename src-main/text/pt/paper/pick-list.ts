import type { pickList as english } from '../../en/paper/pick-list.ts';

export const pickList: typeof english = {
  title: 'Lista de separação',
  total: (inYard, toBuy) => `${inYard} para separar${toBuy > 0 ? ` e ${toBuy} para comprar` : ''}.`,
  noLocation: 'Sem local informado',
  turn: 'Ordem de corte',
  remnant: (code) => `${code} (retalho)`,
  misfits: 'Peças que não saem como foram pedidas',
  missing: 'Ainda falta',
  unplaced: 'Ficou fora deste plano',
  extent: { slab: 'Área', roll: 'Comprimento' },
};
