import type { OrderFigures } from '../../../domain/records/progress.ts';
import type { Catalogue } from '../../screens.ts';
import { common } from '../common.ts';
import { count, figure } from '../count.ts';
import { NOUN } from './stone.ts';

const stages = { waiting: 'Aguardando', planned: 'Planejado', cutting: 'Em corte', done: 'Pronto' };
const cutOf = ({ cut, pieces }: OrderFigures): string => `${figure(cut)} de ${count(pieces, 'cortada')}`;

export const orders: Catalogue['orders'] = {
  add: 'Novo pedido',
  unnamed: common.names.unnamedOrder,
  number: 'Nº do pedido',
  customer: 'Cliente',
  due: 'Data de entrega',
  dueOn: (day) => `entrega ${day}`,
  overdue: (day) => `venceu ${day}`,
  pieces: 'Peças',
  noPieces: 'Digite a primeira peça na linha abaixo.',
  label: 'Descrição',
  followVein: 'Seguir veio',
  veinHint: 'A peça que segue o veio nunca é girada: o comprimento dela acompanha o da chapa.',
  cutSize: 'Medida de corte',
  edges: {
    title: 'Bordas',
    names: { top: 'Borda de cima', right: 'Borda direita', bottom: 'Borda de baixo', left: 'Borda esquerda' },
    keys: { top: 'c', right: 'd', bottom: 'b', left: 'e' },
    hint: (allowance) =>
      `Cada borda acabada soma ${allowance} à medida de corte. Clique num lado ou tecle C, D, B ou E. Espaço marca as quatro. Cima e baixo seguem o comprimento.`,
  },
  misfit: {
    noStock: (material) => `${material} não tem estoque, nem medida padrão para comprar.`,
    fitsNone: (kind, size, material) => `${size} não cabe em nenhuma ${NOUN[kind]} de ${material}.`,
    ofSet: (misfit) => `O conjunto não sai num bloco só, e o veio vai se interromper. ${misfit}`,
    causes: {
      size: (nearest) => `A mais próxima tem ${nearest}.`,
      trim: (nearest) => `A mais próxima, de ${nearest}, fica pequena depois do refilo.`,
      allowance: () => 'Caberia sem a folga para acabamento das bordas.',
      vein: () => 'Caberia girada, mas segue o veio.',
      outline: () => 'Em todas as de tamanho suficiente falta um canto ou uma borda de que ela precisa.',
      defects: () => 'Há defeitos no caminho em todas as que têm tamanho.',
    },
  },
  notes: 'Observações',
  oneLot: 'Usar um só lote',
  oneLotHelp: 'Para a tonalidade bater.',
  progress: 'Andamento',
  stages,
  cutOf,
  lineProgress(figures) {
    const { progress, pieces, unplanned } = figures;
    if (progress === 'cutting') return cutOf(figures);
    const isPart = progress === 'planned' && unplanned > 0;
    return isPart ? `${figure(pieces - unplanned)} de ${figure(pieces)} no plano` : stages[progress];
  },
  orderProgress: (figures) =>
    cutOf(figures) + (figures.unplanned > 0 ? ` · ${figure(figures.unplanned)} a planejar` : ''),
  locked: {
    planned:
      'Estas peças estão num plano liberado. Cancele o plano para mudar a medida, o material, o veio, as bordas ou o conjunto, ou para excluir a linha.',
    cut: 'Já há peças cortadas desta linha, por isso ela fica, com a medida, o material, o veio, as bordas e o conjunto. Para outra medida, use uma linha nova.',
  },
  search: 'Buscar pedidos',
  searchHelp: 'Procura em números, clientes, observações e descrições',
  filters: { all: 'Todos', open: 'Em aberto' },
  noneFound: 'Nenhum pedido encontrado.',
  showAll: 'Mostrar todos os pedidos',
  duplicate: 'Duplicar',
  duplicated: (original, number) => `O pedido ${number} é uma cópia de ${original}.`,
  notDuplicated: 'O pedido só pode ser copiado depois que as últimas alterações forem salvas.',
  plan: 'Planejar este pedido',
  empty: {
    title: 'Nenhum pedido ainda',
    advice: 'Crie um pedido e digite as peças. Ele é salvo enquanto você digita.',
  },
  noMaterials: {
    title: 'Ainda não há materiais',
    advice: 'Toda peça precisa de um para entrar num plano.',
    action: 'Ir para Estoque',
  },
};
