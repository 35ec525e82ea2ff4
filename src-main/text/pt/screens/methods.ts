import type { Catalogue } from '../../screens.ts';
import { figure } from '../count.ts';

export const methods: Catalogue['methods'] = {
  advanced: 'Avançado',
  method: 'Método',
  advice: 'O Automático dá os melhores planos. Os outros são métodos publicados, mantidos para comparação.',
  names: {
    auto: 'Automático',
    grasp: 'GRASP-2D (Velasco)',
    'residual-ffd': 'Residual, primeiro encaixe',
    'residual-greedy': 'Residual, menor perda',
    'residual-round-up': 'Residual, arredondando para cima',
    mnlpc: 'MNLPC (preparações suavizadas)',
    yli: 'YLI (Yanasse e Lamosa)',
    lgsrv: 'LGSRV (segundo Laporte)',
    ci2: 'CI2 (segundo Catanzaro)',
    'yli-grouped': 'YLI, agrupado',
    'ci2-grouped': 'CI2, agrupado',
    kantorovich: 'Kantorovich integrado',
    'amv-1': 'Arbib, Marinelli e Ventura 1',
    'amv-2': 'Arbib, Marinelli e Ventura 2',
  },
  options: {
    pricing: 'Geração de colunas',
    reduction: 'Redução de esquemas',
    start: 'Esquemas iniciais',
    search: 'Busca global',
    setup: 'Custo de preparação',
  },
  choices: {
    'best-value': 'Melhor valor (PM)',
    'long-step': 'Passo longo (PM.2b)',
    'weighted-step': 'Passo ponderado (PM.3)',
    'first-found': 'Primeiro encontrado (PM.4)',
    'most-wanted': 'Maior demanda (PM.5)',
    none: 'Nenhuma',
    factors: 'Limeira e Yanasse',
    bounded: 'Mochila limitada',
    'branch-and-bound': 'Branch and bound',
    linear: 'Linear (GCL)',
    nonlinear: 'Não linear (GCN)',
    shp: 'Haessler (SHP)',
    homogeneous: 'Uma medida em cada',
    'random-starts': 'Inícios aleatórios',
    annealing: 'Recozimento simulado',
    'annealing-unconstrained': 'Recozimento, sem restrições',
    fixed: 'Fixo',
    dynamic: 'Dinâmico',
  },
  limits: {
    'several kinds of stock': 'um material com mais de um tipo de estoque',
    'limited stock': 'estoque que pode acabar',
    defects: 'defeitos',
    'a limit on stations': 'mais pilhas do que estações',
    'matched sets': 'peças de veio casado',
    lots: 'um pedido que deve sair de um só lote',
    'a single stage': 'uma serra de um só estágio',
  },
  size: (limit) => {
    const amount = figure(parseFloat(limit));
    return limit.includes('layouts') ? `${amount} esquemas ou mais` : `cerca de ${amount} variáveis e restrições`;
  },
  setupCost: 'Custo de preparação',
  setupAdvice:
    'Cada esquema diferente custa uma preparação, então o plano pode gastar mais material para ter menos esquemas.',
  badSetupCost: 'Digite um valor, como 25 ou 12,50',
};
