import type { Goal, Restriction } from '../../../domain/plan/comparison.ts';
import type { Catalogue } from '../../screens.ts';
import { count } from '../count.ts';

const GOALS: Record<Goal, string> = {
  stone: 'Menos pedra',
  setups: 'Menos preparações',
  stations: 'Menos estações',
  cuts: 'Cortes mais simples',
};

const stations = (amount: number): string => count(amount, 'estação', 'estações');

function heldTo(restriction: Restriction): string {
  if ('stations' in restriction) return `Com ${stations(restriction.stations)}`;
  return `Com cortes em ${count(restriction.stages, 'estágio')}${restriction.exact ? '' : ' e mais um para soltar a peça'}`;
}

export const compare: Catalogue['compare'] = {
  action: 'Comparar',
  help: 'Procurar planos com menos pedra, menos preparações, menos estações ou cortes mais simples',
  title: 'Comparar planos',
  unsaved: 'Só é possível comparar planos depois que as últimas alterações forem salvas.',
  searching: (done, total) => `Procurando: ${done} de ${total} buscas concluídas`,
  ended: 'Estes são os melhores planos encontrados no tempo disponível. Pode haver outros melhores.',
  cutShort: (done, total) =>
    `Parou após ${done} de ${total} buscas. Estes são os melhores planos encontrados até aqui.`,
  unbeaten: 'Nenhuma busca achou um plano que supere este em algum desses pontos.',
  uncuttable: 'Este plano não pode ser cortado como está, por isso não aparece na lista.',
  setback: (restriction, unplaced) =>
    `${heldTo(restriction)}, o melhor plano encontrado deixa ${count(unplaced, 'peça')} de fora, por isso não é oferecido.`,
  keepsSeams: 'Todos estes planos mantêm as emendas que você escolheu.',
  table: 'Planos para escolher',
  plan: 'Melhor encontrado em',
  goal: (goal, kind) => (goal === 'stone' && kind === 'roll' ? 'Menos material' : GOALS[goal]),
  between: 'Meio-termo',
  thisPlan: 'Este plano',
  leavesOut: (pieces) => `Deixa ${count(pieces, 'peça')} de fora`,
  toBuy: (amount) => `(${amount} a comprar)`,
  stockCost: 'Custo do material',
  withSeams: 'Pedra e emendas',
  extra: 'Acima do mais barato',
  setups: 'Preparações',
  setupsHelp: 'Esquemas diferentes. A serra é preparada uma vez para cada um.',
  stages: 'Estágios',
  stagesHelp:
    'Um novo estágio começa cada vez que o corte muda de direção. “+ 1” é o corte final, que só solta a peça.',
  adopt: 'Adotar',
  adoptPlan: (letter) => `Adotar o plano ${letter}`,
  adoptHelp: 'Adotar cria um novo rascunho, sem esquemas fixados nem alterações à mão. Este plano é mantido.',
  adopted: (id) => `Adotado como novo rascunho. O plano nº ${id} continua na lista.`,
  close: 'Fechar',
  chart: 'Quanto custa cada plano',
  shared: 'Custo do mais barato',
  cheapest: 'Menor custo',
  saves: {
    seams: (amount) => `${count(amount, 'emenda')} a menos`,
    setups: (amount) => `${count(amount, 'preparação', 'preparações')} a menos`,
    stations: (amount) => `${stations(amount)} a menos`,
    stages: (amount) => `${count(amount, 'estágio')} a menos`,
    cuts: (amount) => `${count(amount, 'corte')} a menos`,
  },
};
