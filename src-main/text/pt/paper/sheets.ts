import type { sheets as english } from '../../en/paper/sheets.ts';
import { plural, span } from '../../paper-figures.ts';

const listed = (words: string[]): string => new Intl.ListFormat('pt-BR').format(words);
const ON = { top: 'em cima', right: 'à direita', bottom: 'embaixo', left: 'à esquerda' };
const FROM = { top: 'de cima', right: 'da direita', bottom: 'de baixo', left: 'da esquerda' };

export const sheets: typeof english = {
  sheetsTitle: 'Folhas de corte',

  summary: {
    title: 'Resumo',
    stockUsed: 'Consumo',
    layouts: 'Esquemas',
    stations: 'Estações',
    outOf: (some, most) => `${some} de ${most}`,
    incomplete: (pieces) => `Plano incompleto: ${plural(pieces, 'peça')} de fora.`,
    nothingToCut: 'Não há nada para cortar.',
    surplus: (pieces) => `O plano corta ${plural(pieces, 'peça')} a mais do que o pedido.`,
    unplaced: 'Peças que ficaram de fora',
    waiting: 'Pedidos que aguardam material',
    orders: 'Prazos e observações',
    seams: 'Emendas',
    choices: 'Opções escolhidas',
    veinBreaks: 'Onde o veio não casa',
    bundles: 'Por metro',
    fetch: 'Material a separar',
    sequence: 'Ordem de corte',
    stacks: 'Pilhas e estações',
    remnants: 'Retalhos a guardar',
  },

  saw: {
    settings: (settings) => `Serra: ${settings.join(' · ')}`,
    kerf: (kerf) => `espessura do disco ${kerf}`,
    trim: (least, most) => (least === most ? `refilo ${most}` : `refilo de ${least} a ${most}`),
    stages: (stages, exact) =>
      stages === Infinity
        ? 'sem limite de estágios'
        : `até ${plural(stages, 'estágio')}${exact ? '' : ', e mais um para soltar uma peça da perda'}`,
    firstCut: {
      length: 'primeiros cortes no comprimento',
      width: 'primeiros cortes na largura',
      any: 'primeiros cortes em qualquer sentido',
    },
    maxPieces: (pieces) => `até ${plural(pieces, 'peça')} por esquema`,
  },

  layout: {
    name: (first, last = first) => `Esquema${first === last ? '' : 's'} ${span(first, last)}`,
    title: (name, layouts) => `${name} de ${layouts}`,
    alike: 'Corte do mesmo jeito, nesta ordem:',
    due: (day) => `Entrega em ${day}`,
    moreNotes: '(texto completo no resumo)',
    repeat: (times) => (times === 1 ? 'CORTAR 1 VEZ' : `CORTAR ${times} VEZES`),
    tally: { slab: 'Cortadas', roll: 'Cortadas' },
    setUp: 'Monte antes',
    carryAway: 'Depois retire',
    carryNothing: 'Não retire nada: cada pilha continua na sua estação.',
    trim: (kind, trim, left) =>
      `Refile ${trim} ${kind === 'roll' ? 'nas duas pontas' : 'nas quatro bordas'}, contando o disco. Fica com ${left}.`,
    trimBySide: (trims, left) =>
      `Refile ${trims.map(({ sides, trim }) => `${trim} ${listed(sides.map((side) => ON[side]))}`).join(', ')}, contando o disco. Fica com ${left}.`,
    outline: 'Falta parte desta chapa. Posicione como no desenho e meça pelo retângulo inteiro.',
    hiddenDefect: (piece, cutout) =>
      `Confira na pedra: um defeito tem de cair dentro de um recorte${cutout && ` (${cutout})`} de ${piece}.`,
    bundle: (piece, lengths, here, soFar, wanted) =>
      `${piece}: ${plural(lengths, 'peça')} nesta folha, ${here}. Com isso, ${soFar} de ${wanted}.`,
    noTrim: 'Sem refilo: meça a partir das bordas como estão.',
    matchedSet: (number, pieces) => `Veio casado ${number}, mantenha juntas: ${pieces.join(', ')}`,
    veinBreaks: (pieces) => `O veio não casa entre ${listed(pieces)}.`,
    cutsGoOn: (next) => `Ainda não acabou: o corte ${next} está na próxima página.`,
  },

  cut: {
    direction: { y: 'longit.', x: 'transv.' },
    from: { y: 'de cima', x: 'da esq.' },
    shave: (amount) => `aparar ${amount}`,
    shaveFrom: { y: 'em cima', x: 'na esq.' },
    wholePlate: { slab: 'chapa inteira', roll: 'bobina inteira' },
    plateBefore: (axis, cut) => `${axis === 'y' ? 'acima' : 'à esq.'} do corte ${cut}`,
    plateAfter: (axis, cut) => `${axis === 'y' ? 'abaixo' : 'à dir.'} do corte ${cut}`,
    host: (piece) => `peça ${piece}`,
    notchOf: (piece) => `vão da ${piece}`,
    stopped: (length, from) => `Corte parado: avance ${length} a partir ${FROM[from]}. Termine à mão.`,
    stoppedTwice: (start, end, from) => `Corte parado: ${from}, só de ${start} a ${end}. Termine as duas pontas à mão.`,
    inTurn: (first, last, distances, plates) =>
      `Cortes ${span(first, last)}, um após o outro${plates > 1 ? `, em cada uma das ${plates} tiras iguais` : ''}: ${distances}`,
    times: (distance, times) => (times > 1 ? `${distance} (${times} vezes)` : distance),
    some: (count, size) => `${count} de ${size}`,
    soFar: (made, wanted) => `Até aqui, ${made} de ${wanted}`,
    soFarOn: (kind, made) => `Até aqui, ${made} desta ${kind === 'roll' ? 'bobina' : 'chapa'}`,
    cutouts: (names) => `recortar: ${names.join(', ')}`,
    finished: (size) => `acabada ${size}`,
    none: 'Não precisa de corte',
    measure: 'Meça da borda até a face mais próxima do disco',
  },

  drawing: {
    vein: 'Veio',
    closeUp: 'Parte marcada, ampliada',
    remnant: 'Retalho',
    keep: 'Guardar',
    waste: 'Perda',
    defect: 'Defeito',
    trim: 'Refilo',
    outside: 'Quebrado',
    cutout: 'Recorte',
    stopped: 'Corte parado, terminado à mão',
    finished: 'Borda acabada',
    mitre: (how) => `Meia-esquadria: ${how}`,
  },
};
