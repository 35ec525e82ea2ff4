import { EDGES } from '../../../domain/records/edges.ts';
import type { Catalogue } from '../../screens.ts';
import { agree, count, figure } from '../count.ts';
import { cornerNames } from './plan.ts';
import { EDGE_NAMES, NAME, NOUN } from './stone.ts';

export const floor: Catalogue['floor'] = {
  empty: {
    title: 'Nada para cortar',
    advice: 'Um plano aparece aqui assim que é liberado na tela Plano de corte.',
    action: 'Ir para Plano de corte',
  },
  choose: 'Escolha um plano para cortar',
  chooseKeys: 'Espaço ou Enter abre o primeiro.',
  released: 'Planos liberados',
  releasedAt: (id, moment) => `Plano ${id} · liberado em ${moment}`,
  progress: (kind, done, all) => `${figure(done)} de ${count(all, `${NOUN[kind]} pronta`)}`,
  finished: (kind, slabs) => ({
    title: 'Este plano terminou',
    advice: `${count(slabs, `${NOUN[kind]} cortada`)}. As peças foram contadas, e os retalhos que sobraram estão no estoque.`,
  }),
  cancelled: (kind, used, all) => ({
    title: 'Este plano foi cancelado',
    advice: `Não corte mais nada dele. Ele usou ${figure(used)} de ${count(all, NOUN[kind])}; o resto está livre para outro plano.`,
  }),

  allPlans: 'Planos',
  slabOf: (kind, number, all) => `${NAME[kind]} ${number} de ${all}`,
  undo: (kind, first, last) =>
    first === last ? `Desfazer ${NOUN[kind]} ${last}` : `Desfazer ${NOUN[kind]}s ${first}–${last}`,
  labels: 'Etiquetas',
  replanBroken: 'Planejar quebradas',
  drawing: 'Desenho em escala',
  brokenMark: 'Quebrada',
  step: 'O que fazer agora',
  place: 'Andamento',
  next: 'Próximo',
  nextKey: 'Espaço',
  back: 'Voltar',
  backKey: 'Backspace',
  skip: 'Ir ao fim',
  skipKey: 'End',
  done: (kind, together) => (together === 1 ? `${NAME[kind]} pronta` : count(together, `${NOUN[kind]} pronta`)),
  pieceBroke: 'Peça quebrou',
  slabBroke: { slab: 'Chapa quebrou', roll: 'Bobina estragou' },
  bundle: (lengths, total) => `Num feixe de ${count(lengths, 'peça')}, ${total}`,
  latest: 'Última cortada',

  changeover: {
    clear: { title: 'Antes, esvazie as estações', advice: 'Outro plano deixou estas pilhas pela metade.' },
    left: (pieces, planId, goesOn) =>
      `${count(pieces, 'peça')} do plano ${planId}${goesOn ? '. Deixe perto: continua neste plano' : ''}`,
    putBack: { title: 'Traga estas pilhas de volta', advice: 'Este plano continua com elas.' },
    done: 'Tudo pronto',
  },

  steps: {
    fetch: (kind, isRemnant) => (isRemnant ? 'Pegue o retalho' : `Pegue a ${NOUN[kind]}`),
    lot: (lot) => `lote ${lot}`,
    standsAt: (location) => `Local: ${location}`,
    toBuy: 'A comprar: não está no estoque do pátio',
    defects: 'Posicione com os defeitos como no desenho',
    outline: (corners, hasDefects) =>
      corners.length === 1 || corners.length === 2
        ? `Posicione com ${agree(corners.length, 'o canto quebrado', 'os cantos quebrados')} ${cornerNames(corners)}${hasDefects ? ' e os defeitos como no desenho' : ''}`
        : `Posicione com o contorno ${hasDefects ? 'e os defeitos ' : ''}como no desenho`,
    repeat: (number, all) => `${number} de ${all} com o mesmo corte`,
    setUp: 'Prepare as novas pilhas',
    trim: (kind, unit) => `${unit} ${kind === 'roll' ? 'em cada ponta' : 'nos quatro lados'}`,
    sides: { top: 'Em cima', right: 'Direita', bottom: 'Embaixo', left: 'Esquerda' },
    noTrim: 'nada',
    trimLeaves: (size) => `Já contando o disco. Fica com ${size}.`,
    cut: (number, all) => `Corte ${number} de ${all}`,
    cuts: (first, last, all) => `Cortes ${first}–${last} de ${all}`,
    times: (from, times) => (times > 1 ? `${from}, ${times} vezes` : from),
    setting: ({ amount, times }) => (times > 1 ? `${amount} (${times}×)` : amount),
    inTurn: (from) => `${from}, em sequência`,
    eachStrip: (strips, size) => `em cada uma das ${strips} tiras ${size ? `de ${size}` : 'marcadas'}`,
    strips: (strips) => count(strips, 'tira'),
    lengths: (lengths) => count(lengths, 'peça'),
    knife: (position) => `${position} a partir da ponta refilada`,
    edges: (edges, size) =>
      `Acabamento como no desenho: ${EDGES.filter((edge) => edges.includes(edge))
        .map((edge) => EDGE_NAMES[edge])
        .join(', ')}. Medida acabada: ${size}.`,
    broken: 'Marcada como quebrada: não ponha na pilha',
    remnant: 'Guarde o retalho',
    remnantAdvice: (kind) => `Marque com este código. Ele entra no estoque quando a ${NOUN[kind]} terminar.`,
    allCut: 'Todos os cortes feitos',
    gives: (pieces, broken, remnants) =>
      [count(pieces, 'peça'), broken > 0 && count(broken, 'quebrada'), remnants > 0 && count(remnants, 'retalho')]
        .filter(Boolean)
        .join(' · '),
    together: 'Bobinas cortadas assim',
    fewer: 'Uma a menos',
    more: 'Uma a mais',
    all: (rolls) => `Todas as ${rolls}`,
    carryAway: 'Pilhas completas: esvazie estas estações',
    short: (pieces) => `${agree(pieces, 'Falta', 'Faltam')} ${count(pieces, 'peça quebrada')}`,
    carryNothing: 'Todas as pilhas ficam nas estações.',
  },

  breakPiece: {
    title: 'Qual peça quebrou?',
    earlier: 'Anterior',
    later: 'Seguinte',
    states: { on: 'Quebrada', off: '' },
    advice: 'A peça quebrada volta para o pedido, para entrar em outro plano. Toque de novo para desmarcar.',
    close: 'Continuar',
  },
  breakSlab: (kind) => ({
    title: 'Quais peças saíram inteiras?',
    advice: `A ${NOUN[kind]} sai do estoque e este plano termina. Tudo o que falta cortar é planejado de novo.`,
    states: { on: 'Inteira', off: 'Perdida' },
    cancel: 'Continuar cortando',
    confirm: 'Dar baixa e planejar o resto',
  }),
};
