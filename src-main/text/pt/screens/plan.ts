import type { SlabCorner } from '../../../domain/records/broken-corners.ts';
import type { Catalogue } from '../../screens.ts';
import { agree, count, figure } from '../count.ts';
import { EDGE_NAMES, NOUN } from './stone.ts';

const MOST_NAMED = 3;

/** "a, b, c e mais 4". */
export const firstFew = (names: string[]): string =>
  names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? ` e mais ${names.length - MOST_NAMED}` : '');

const CORNERS = {
  topLeft: 'em cima à esquerda',
  topRight: 'em cima à direita',
  bottomLeft: 'embaixo à esquerda',
  bottomRight: 'embaixo à direita',
};
const ENTRIES = { top: 'de cima', right: 'da direita', bottom: 'de baixo', left: 'da esquerda' };
export const cornerNames = (corners: SlabCorner[]): string => corners.map((corner) => CORNERS[corner]).join(' e ');

export const plan: Catalogue['plan'] = {
  figures: 'Resumo',
  stockUsed: 'Consumo',
  cost: { priced: 'Custo', estimated: 'Custo estimado', size: 'Material usado' },
  estimatedHelp: 'O que não tem custo é avaliado pelo tamanho, ao preço do estoque que tem.',
  withSetups: (cost) => `${cost} com preparações`,
  weighted: (amount) => `${amount} (ponderado)`,
  weightedHelp:
    'Uma versão anterior fez este plano, e contou a pedra a comprar como mais cara e os retalhos como menores do que são. Planeje de novo para ver o valor real.',
  yield: 'Aproveitamento',
  yieldHelp: 'Quanto do material usado vira peça.',
  yieldOf: (percent) => `${percent} aprov.`,
  stations: 'Estações',
  stationsUsed: (used, limit) => (limit === Infinity ? String(used) : `${used} de ${limit}`),
  result: 'Resultado',
  best: 'Melhor possível',
  bestHelp: 'Nenhum plano para estas peças e este estoque custa menos.',
  within: (percent) => `A até ${percent} do melhor`,
  withinHelp: (percent) => `Nenhum plano economiza mais de ${percent}. Este pode já ser o melhor.`,
  yardFirst: 'Os retalhos e as chapas do pátio são usados primeiro, mesmo que outro estoque desse um total menor.',
  complete: 'Todas as peças couberam',
  incomplete: 'Incompleto',
  unplaced: (pieces) => `${count(pieces, 'peça')} ${agree(pieces, 'ficou', 'ficaram')} fora do plano`,
  allUnplaced: 'Ver todas',
  times: (amount) => `× ${amount}`,
  nothingPlaced: { title: 'Nenhuma peça coube', advice: 'Os motivos estão acima. Resolva-os e planeje de novo.' },
  shortfall: (extent, material) => `${extent} de ${material}`,
  shortfalls: (parts) => `Ainda falta, sem contar a perda: ${parts.join(', ')}.`,
  purchase: (kind, amount, material, size) => `${count(amount, NOUN[kind])} de ${material}, ${size}`,
  purchases: (parts) => `A comprar: ${parts.join('; ')}`,
  toBuy: 'A comprar',
  lot: (name) => `Lote ${name}`,
  lots: {
    title: 'De um só lote',
    bound: (stacks, material, lot) => `${material} para ${stacks} sai ${lot}`,
    few: firstFew,
    showAll: 'Ver lotes',
    named: (name) => `do lote ${name}`,
    none: 'do estoque sem lote',
    bought: 'de uma só compra',
    result: 'Resultado nestes lotes',
    verdict: (verdict) => `${verdict} nos lotes escolhidos`,
    caveat: '“Melhor” quer dizer o melhor com estes lotes.',
  },
  slabsCut({ all, cut, broken, cancelled }) {
    if (cut === all) return all === 1 ? 'Cortada' : `${figure(all)} cortadas`;
    if (broken > 0) return all === 1 ? 'Quebrada' : `${count(cut, 'cortada')}, ${count(broken, 'quebrada')}`;
    if (cut > 0) return `${figure(cut)} de ${figure(all)} cortadas`;
    return cancelled > 0 ? agree(all, 'Não cortada', 'Não cortadas') : 'Aguardando';
  },

  layouts: 'Esquemas na ordem de corte',
  layout: (number) => `Esquema ${number}`,
  repeat: (kind, times) => `Corte ${count(times, NOUN[kind])} assim`,
  remnant: 'Retalho',
  defect: 'Defeito',
  waste: 'Perda',
  trim: 'Refilo',
  vein: 'Veio',
  finishedEdge: 'Borda acabada',
  finished: (size, edges) =>
    `Acabada ${size}${edges.length === 0 ? '' : ` (${edges.length === 4 ? 'todas as bordas' : edges.map((edge) => EDGE_NAMES[edge]).join(', ')})`}`,
  worked: (work, sides) =>
    `${work}: ${sides.map((side) => (side === 'inner' ? 'dentro do vão' : EDGE_NAMES[side])).join(', ')}`,
  cutout: 'Recorte',
  notch: 'Vão',
  inNotch: (piece) => `No vão da peça ${piece}`,
  hiddenDefect: (names) => `Um defeito tem de cair dentro do recorte${names.length > 0 ? `: ${names.join(', ')}` : ''}`,
  brokenOff: 'Quebrado',
  outline: (corners) =>
    corners.length === 1 || corners.length === 2 ? `Quebrada ${cornerNames(corners)}` : 'O contorno é irregular',
  share: (made, wanted) => `${made} de ${wanted}`,
  turned: 'girada',
  halfTurned: 'com meia-volta',
  zoomIn: 'Aproximar (+)',
  zoomOut: 'Afastar (−)',
  fit: 'Ajustar (0)',
  drawing: (number) => `Desenho do esquema ${number}`,
  drawingKeys:
    'As setas vão de peça em peça e, com Shift, movem o desenho. Mais e menos dão zoom, 0 ajusta à tela, Page Up e Page Down trocam de esquema e Esc limpa a seleção.',
  drawingHint: 'Role para ampliar, arraste para mover',
  contents: 'O que o desenho mostra',
  piece: (number) => `Peça ${number}`,
  position: (x, y) => `a ${x} da esquerda${y ? ` e ${y} de cima` : ''}`,

  details: 'Cortes ou peças',
  cuts: 'Cortes',
  pieces: 'Peças',
  cut: 'Corte',
  cutNumber: (number) => `Corte ${number}`,
  onPlate: (size) => `no pedaço de ${size}`,
  onPiece: (piece) => `na peça ${piece}`,
  onNotchPlate: (piece, size) => `no pedaço de ${size} que saiu do vão da peça ${piece}`,
  stopped: 'Corte parado',
  stoppedIn: (piece) => `Corte parado na peça ${piece}`,
  stopAfter: (length, entry) => `Serre ${length} a partir ${ENTRIES[entry]}, pare e termine à mão.`,
  plunge: (start, end, edge) => `Serre só de ${start} a ${end} ${edge} e termine as duas pontas à mão.`,
  direction: { x: 'Transversal', y: 'Longitudinal' },
  fromEdge: { x: 'da esquerda', y: 'de cima' },
  shave: 'Aparar',
  offEdge: { x: 'na esquerda', y: 'em cima' },
  noCuts: 'Não precisa de corte: a peça usa o material inteiro.',

  stationPanel: 'Pilhas nas estações',
  layoutRow: 'Esquema',
  station: (number) => `Estação ${number}`,
  free: 'Sem uso',
  opens: 'pilha abre',
  added: 'entram peças',
  carriedAway: 'pilha sai',
  stay: (station, opens, closes) => `estação ${station}, abre no esquema ${opens}, sai depois do esquema ${closes}`,
};
