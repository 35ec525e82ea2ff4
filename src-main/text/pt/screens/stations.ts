import type { Catalogue } from '../../screens.ts';
import { spansOf } from '../../spans.ts';
import { agree, count } from '../count.ts';
import { NOUN } from './stone.ts';

const at = (stations: number): string => count(stations, 'estação', 'estações');

export const stations: Catalogue['stations'] = {
  howToMove: 'Arraste para ordenar, ou Alt + ↑ ↓',
  moved: (from, to) => `O esquema ${from} agora é o esquema ${to}`,
  restore: 'Voltar à melhor ordem',
  restored: 'Os esquemas voltaram à melhor ordem.',
  stillCrowded: 'A melhor ordem encontrada ainda precisa de estações demais. Mova peças ou replaneje.',
  verdict: {
    text: 'Acima do limite',
    help: 'Esta ordem de corte precisa de mais estações do que você tem, por isso não pode ser impressa.',
  },
  crowded: (layouts, needed, limit) =>
    `Acima do limite ${agree(layouts.length, 'no esquema')} ${spansOf(layouts, 'e outros')}: esta ordem de corte precisa de ${at(needed)} e você tem ${limit}. Não é possível imprimir.`,
  hide: 'Ocultar as estações, para ampliar o desenho',
  show: 'Mostrar as estações',
  due: (day) => `Entrega em ${day}`,
  missing: 'excedente',

  cost: {
    find: (wider) => `Quanto se economiza com ${at(wider)}?`,
    searching: (wider) => `Testando com ${at(wider)}…`,
    free: (limit) => `O limite de ${at(limit)} não custa nada`,
    nonePossible: (wider) => `Com ${at(wider)}: não há como economizar`,
    noneFound: (wider) => `Nenhuma economia encontrada com ${at(wider)}`,
    fewer: (wider, kind, fewer, amount) =>
      `Com ${at(wider)}: ${count(fewer, NOUN[kind])} a menos, economia de ${amount}`,
    cheaper: (wider, amount) => `Com ${at(wider)}: economia de ${amount}`,
    placesMore: (wider) => `Com ${at(wider)}: cabem mais peças`,
    betterWithinLimit: (limit) => `Existe um plano melhor com ${at(limit)}: replaneje com mais tempo`,
  },
};
