import type { Catalogue } from '../../screens.ts';
import { count } from '../count.ts';

const topsAndPieces = (tops: number, pieces: number): string =>
  [count(tops, 'bancada'), pieces > 0 && count(pieces, 'peça')].filter(Boolean).join(' e ');

export const seams: Catalogue['seams'] = {
  title: 'Emendas',
  open: 'Ver emendas',
  costs: (stone, seams, setups) => `Pedra ${stone} + emendas ${seams}${setups ? ` + preparações ${setups}` : ''}`,
  columns: { top: 'Bancada', way: 'Como é dividida', seams: 'Emendas', cost: 'Custo das emendas' },
  wayOf: (top) => `Emendas de ${top}`,
  notCut: 'Fora deste plano',
  fixed: 'Não há outra opção',
  forced: 'Escolha sua',
  choose: 'Planejar com estas emendas',
  handBack: 'Deixar para o planejador',
  help: 'Outras emendas criam um novo rascunho, que diz quanto elas custam. Este plano é mantido, assim como os esquemas fixados sem partes dessa bancada.',
  close: 'Fechar',
  unplaced: (tops, pieces) => `${topsAndPieces(tops, pieces)} ${tops + pieces === 1 ? 'ficou' : 'ficaram'} de fora`,
  topsAndPieces,
  veinBreak: {
    title: 'O veio se interrompe',
    between: (pieces) => `entre ${pieces.join(' e ')}`,
    showAll: 'Ver todos',
  },
  change: {
    title: 'Preço da mudança',
    handedBack: 'a cargo do planejador',
    dearer: (amount, plan) => `${amount} a mais que o plano nº ${plan}`,
    cheaper: (amount, plan) => `${amount} a menos que o plano nº ${plan}`,
    same: (plan) => `O mesmo que o plano nº ${plan}`,
    slabs: (more) => `${count(Math.abs(more), 'chapa')} a ${more > 0 ? 'mais' : 'menos'}`,
    placesLess: (plan) => `Deixa mais de fora que o plano nº ${plan}`,
    placesMore: (plan) => `Encaixa mais que o plano nº ${plan}`,
    open: (plan) => `Abrir o plano nº ${plan}`,
  },
  nearMiss: {
    title: 'Por pouco',
    trim: (less, trim) => `Com ${less} de refilo em vez de ${trim}`,
    trims: (by) => `Com ${by} a menos de refilo em cada lado`,
    seam: (piece, leg, at) => `Com uma emenda em ${piece}${leg && `, trecho ${leg},`} a ${at}`,
    slabs: (amount) => `${count(amount, 'chapa')} a menos`,
    placed: (amount) => `${amount === 1 ? 'cabe' : 'cabem'} mais ${count(amount, 'peça')}`,
    help: 'Esse plano foi encontrado e conferido. Faça a mudança e planeje de novo.',
    showAll: 'Ver todos',
  },
  preview: {
    open: 'Prévia',
    title: 'As bancadas como ficarão instaladas',
    top: 'Bancada',
    view: 'O que mostrar',
    whole: 'Bancada inteira',
    seam: (number) => `Emenda ${number}`,
    drawing: (top) => `${top}, montada com as suas partes`,
    parts: 'Partes',
    noPhoto: 'Sem foto',
    notCut: 'Fora do plano',
    help: 'Frontões, saias e pés laterais aparecem rebatidos. As setas marcam as pontas de cada emenda.',
  },
};
