import type { Catalogue } from '../../screens.ts';
import { count, figure } from '../count.ts';
import { firstFew } from './plan.ts';
import { NOUN } from './stone.ts';

export const planning: Catalogue['planning'] = {
  title: 'Novo plano de corte',
  lead: 'Escolha os pedidos para cortar juntos. Com mais pedidos, a perda costuma ser menor.',
  columns: { order: 'Pedido', due: 'Entrega', pieces: 'Peças a planejar', kind: 'Sai de' },
  all: 'Todos os pedidos',
  allShown: 'Todos os pedidos desta página',
  left: (left, pieces) => (left < pieces ? `${figure(left)} de ${figure(pieces)}` : figure(pieces)),
  search: 'Buscar pedidos a planejar',
  searchHint: 'Busque por número, cliente ou peça',
  noMatch: {
    title: 'Nenhum pedido encontrado',
    advice: 'Só aparecem pedidos com peças a planejar. Tente menos palavras.',
  },
  pages: {
    orders: 'Páginas de pedidos',
    plans: 'Páginas de planos',
    at: (first, last, total) => `${figure(first)}–${figure(last)} de ${figure(total)}`,
    previous: 'Página anterior',
    next: 'Próxima página',
  },
  late: 'atrasado',
  byDue: {
    action: 'Marcar pela entrega',
    within: (days) => ['Para hoje', 'Até amanhã'].at(days) ?? `Nos próximos ${days} dias`,
    upTo: (day) => `Até ${day}, com os atrasados`,
    none: (day) => `Nenhum destes pedidos tem entrega até ${day}.`,
  },
  clear: 'Desmarcar todos',
  chosen: (orders) => (orders === 0 ? 'Nenhum pedido marcado' : count(orders, 'pedido marcado')),
  kind: 'Chapas e bobinas têm planos separados',
  leftOut: (kind, orders) => `As peças de ${NOUN[kind]} de ${firstFew(orders)} não entram neste plano e pedem outro.`,
  planKind: { slab: 'Planejar as chapas', roll: 'Planejar as bobinas' },
  start: 'Planejar',
  stop: 'Parar',
  showRun: 'Ver o plano que está sendo calculado',
  unsaved: 'O cálculo só pode começar depois que as últimas alterações forem salvas.',
  unsavedPrint: 'O plano só pode ser impresso depois que as últimas alterações forem salvas.',
  unsavedRelease: 'O plano só pode ser liberado depois que as últimas alterações forem salvas.',
  release: 'Liberar',
  releaseHelp: 'Reserva o estoque e as peças, e manda o plano para a Serra',
  outdated: {
    title: 'Este rascunho está desatualizado e não pode ser liberado',
    detail: (reason) => `Planeje de novo, porque ${reason}.`,
    brief: (reason) => `Desatualizado: ${reason}`,
  },
  number: (id) => `Plano nº ${id}`,
  states: { draft: 'Rascunho', released: 'Liberado', done: 'Concluído', cancelled: 'Cancelado' },
  progress: 'Andamento',
  slabsCut: (kind, { all, cut, broken }) =>
    `${figure(cut)} de ${count(all, `${NOUN[kind]} cortada`)}${broken > 0 ? `, ${count(broken, 'quebrada')}` : ''}`,
  releasedAt: (moment) => `Guardado como foi liberado em ${moment}`,
  toFloor: 'Ir para a Serra',
  rest: 'Planejar o resto',
  cancel: {
    action: 'Cancelar plano',
    keep: 'Manter o plano',
    title: (id) => `Cancelar o plano nº ${id}?`,
    stock: (kind, whole, remnants) =>
      `De volta ao estoque: ${[whole > 0 && count(whole, NOUN[kind]), remnants > 0 && count(remnants, 'retalho')].filter(Boolean).join(' e ')}`,
    toBuy: (kind, amount) => `Não precisa mais comprar: ${count(amount, NOUN[kind])}`,
    pieces: (amount) => `A planejar de novo: ${count(amount, 'peça')}`,
    kept: (kind, amount) => `O que já foi cortado não muda: ${count(amount, NOUN[kind])}`,
    begun: (kind, number) =>
      `A ${NOUN[kind]} ${number} já está sendo cortada, mas voltaria ao estoque como inteira. Termine primeiro, na tela Serra.`,
    final: 'Um plano cancelado fica no Histórico e não pode ser liberado de novo.',
  },
  again: 'Replanejar',
  back: 'Todos os planos',
  print: 'Imprimir',
  files: {
    sheets: {
      label: 'Folhas de corte',
      hint: 'Cada esquema com seus cortes, para a serra',
      saved: 'As folhas de corte foram salvas em PDF.',
    },
    'pick-list': {
      label: 'Lista de separação',
      hint: 'O que buscar no pátio',
      saved: 'A lista de separação foi salva em PDF.',
    },
    labels: {
      label: 'Etiquetas',
      hint: 'Um código para cada peça e retalho',
      saved: 'As etiquetas foram salvas em PDF.',
    },
    dxf: { label: 'Desenho DXF', hint: 'Para CAD ou serra CNC', saved: 'O desenho foi salvo em DXF.' },
    csv: { label: 'Lista de corte CSV', hint: 'Para planilha', saved: 'A lista de corte foi salva em CSV.' },
  },
  labelsLater: 'Libere o plano primeiro',
  searching: 'Procurando um plano melhor…',
  elapsed: (seconds, limit) => `${seconds} de ${limit} s`,
  first: {
    title: 'Montando o primeiro plano…',
    advice: 'Ele aparece aqui em instantes e vai melhorando enquanto você olha.',
  },
  problemAt: (owner, row) => `${owner}, linha ${row}`,
  openStock: 'Abrir o material',
  noOrders: {
    title: 'Nenhum pedido para planejar',
    advice: 'Um pedido aparece aqui enquanto tiver peças fora dos planos liberados.',
    action: 'Ir para Pedidos',
  },
  stored: 'Planos salvos',
  layouts: {
    slab: (amount) => `${count(amount, 'esquema')} de chapa`,
    roll: (amount) => `${count(amount, 'esquema')} de bobina`,
  },
  deletePlan: (name) => `Excluir o plano de ${name}`,
  planFor: (name) => `o plano de ${name}`,
  noPlans: {
    title: 'Nenhum plano em aberto',
    advice:
      'Marque os pedidos e clique em Planejar. Rascunhos e planos em corte ficam aqui; os concluídos, no Histórico.',
  },
};
