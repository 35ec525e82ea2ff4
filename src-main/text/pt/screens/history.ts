import type { Catalogue } from '../../screens.ts';
import { count } from '../count.ts';
import { NOUN } from './stone.ts';

export const history: Catalogue['history'] = {
  title: 'Histórico',
  view: 'Planos ou aproveitamento',
  views: { plans: 'Planos', yield: 'Aproveitamento' },

  search: 'Buscar',
  searchHint: 'Plano, pedido, material ou código da chapa',
  state: 'Situação',
  anyState: 'Todas',
  from: 'Liberado desde',
  until: 'Liberado até',
  backwards: 'Vem antes da data inicial.',
  clear: 'Limpar a busca',
  found: (plans) => count(plans, 'plano'),
  plans: 'Planos liberados',
  columns: {
    number: 'Plano',
    name: 'Pedidos',
    released: 'Liberado em',
    state: 'Situação',
    stock: 'Consumo',
    yield: 'Aproveitamento',
  },
  number: (id) => `nº ${id}`,
  stock: (kind, amount) => count(amount, NOUN[kind]),
  noPlans: {
    title: 'Nenhum plano foi liberado ainda',
    advice: 'Um plano liberado fica guardado aqui como estava, mesmo que os pedidos e o estoque mudem depois.',
  },
  toPlan: 'Ir para Plano de corte',
  noMatch: { title: 'Nenhum plano encontrado', advice: 'Tente menos palavras, outra situação ou outras datas.' },

  yields: {
    title: 'Aproveitamento por mês e material',
    lead: 'Quanto do material cortado virou peça inteira. Peças e chapas quebradas contam como perda.',
    form: 'Gráfico ou tabela',
    forms: { chart: 'Gráfico', table: 'Tabela' },
    chart: 'Gráfico do aproveitamento por mês e material. Escolha Tabela para ver os mesmos números.',
    span: (first, last) => `${first} – ${last}`,
    earlier: 'Meses anteriores',
    later: 'Meses seguintes',
    all: { slab: 'Todas as chapas', roll: 'Todas as bobinas' },
    total: 'Geral',
    parts: { pieces: 'Peças (o aproveitamento)', remnants: 'Retalhos guardados', waste: 'Perda' },
    columns: {
      material: 'Material',
      month: 'Mês',
      slabs: 'Chapas ou bobinas',
      stock: 'Total cortado',
      pieces: 'Peças',
      remnants: 'Retalhos guardados',
      yield: 'Aproveitamento',
    },
    bar: (month, stock, pieces, remnants) =>
      `${month}: corte de ${stock}, sendo ${pieces} em peças e ${remnants} em retalhos`,
    none: { title: 'Nada foi cortado ainda', advice: 'O gráfico começa com a primeira chapa terminada na Serra.' },
    gap: { title: 'Nada foi cortado nestes meses', advice: 'Veja os meses anteriores ou os seguintes.' },
  },
};
