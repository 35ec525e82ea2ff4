import type { Catalogue } from '../../screens.ts';
import { count, figure } from '../count.ts';
import { firstFew } from './plan.ts';
import { NAME, NOUN } from './stone.ts';
import { units } from '../units.ts';

export const stock: Catalogue['stock'] = {
  title: 'Materiais',
  add: 'Novo material',
  unnamed: 'Material sem nome',
  name: 'Nome do material',
  nameProblems: { missing: 'Dê um nome ao material.', repeated: 'Outro material já tem este nome.' },
  kind: 'Vem em',
  veined: 'Tem veio',
  veinedHelp: 'As peças o seguem.',
  thickness: 'Espessura',
  price: (measure) => `Preço por ${measure}`,
  badPrice: 'Digite um valor, como 240 ou 240,50.',
  standard: { length: 'Compr. padrão', width: 'Largura padrão' },
  standardHelp: 'A medida padrão é a que o plano manda comprar quando falta estoque.',
  own: {
    show: 'Refilo e retalhos…',
    trim: 'Refilo',
    remnantLength: 'Compr. mín. do retalho',
    remnantWidth: 'Largura mín. do retalho',
    help: 'Vazios, valem os das Configurações.',
  },
  inUnit: (name, unit) => `${name}, ${unit}`,
  lot: 'Lote',
  location: 'Local',
  status: 'Situação',
  reserved: (reserved, quantity) => (quantity === 1 ? 'Em reserva' : `${figure(reserved)} em reserva`),
  from: (parent) => `Saiu de ${parent}`,
  locked:
    'Um plano liberado reserva este item. Termine ou cancele o plano para mudar a medida, a quantidade, os defeitos, o contorno, o refilo ou a marca de retalho, ou para excluir.',
  overruled: (code) =>
    `Um plano liberado acabou de reservar ${code || 'uma linha que você alterou'}, que por isso fica como foi planejado.`,
  repeatedCode: (code) => `Outra linha também tem o código ${code}, e o leitor não distingue as duas.`,
  hints: {
    quantity:
      'Vazia, vale 1 na linha com código e é ilimitada na linha sem. Digite “ilimitada” para uma medida que sempre dá para comprar.',
    cost: 'Deixe o custo vazio para usar o preço do material. Sem nenhum dos dois, o plano gasta o mínimo de material.',
    remnant: 'As bordas de um retalho já são serradas, então ele não leva refilo.',
    lot: 'Material do mesmo lote tem a mesma tonalidade.',
    defects: {
      slab: 'Defeitos, cantos quebrados, contorno e refilo de cada lado.',
      roll: 'Defeitos e refilo de cada ponta.',
    },
  },
  labels: 'Etiquetas',
  bundle: {
    add: 'Lançar pacote',
    count: { slab: 'Chapas no pacote', roll: 'Bobinas no pacote' },
    firstCode: 'Primeiro código',
    badCount: (most) => `Digite um número de 1 a ${most}.`,
    advice: 'Cada uma ganha sua linha, onde você pode acertar a medida e marcar os defeitos.',
    codes: (first, last) => (first === last ? `Código ${first}.` : `Códigos de ${first} a ${last}.`),
    taken: (codes) => `Já em uso: ${firstFew(codes)}.`,
    confirm: (kind, amount) => (amount ? `Lançar ${count(amount, NOUN[kind])}` : 'Lançar'),
  },
  cancel: 'Cancelar',
  defects: {
    title: 'Defeitos',
    add: 'Marcar',
    none: 'Não',
    open: 'Abrir',
    count: (amount) => count(amount, 'defeito'),
    of: (code, size) => `Defeitos e bordas ${code ? `de ${code}` : 'desta linha'} · ${size}`,
    drawing: 'O material em escala, com defeitos, contorno e refilo',
    advice: 'Arraste para marcar um defeito, para movê-lo ou, pelo canto, para mudar o tamanho. Ou digite abaixo.',
    summary: 'Nenhuma peça é posta sobre um defeito.',
    x: 'Da esquerda',
    y: 'De cima',
    vein: 'o veio corre neste sentido',
    outside: (column, side) => `${column} deve ser menor que ${side}.`,
    overruns: (side) => `Ele passa da borda, que fica em ${side}.`,
    notOn: (kind, number) =>
      `O defeito ${number} fica fora da ${NOUN[kind]}, no todo ou em parte. Confira a medida e o defeito.`,
    tooMany: (most) => `Uma linha aceita até ${most} defeitos.`,
    shared: (quantity) =>
      `Os defeitos valem para ${quantity === Infinity ? 'todas as' : `as ${figure(quantity)}`} unidades desta linha.`,
    split: (quantity) => `Separar em ${quantity} linhas, com estes defeitos só na primeira`,
    save: 'Salvar defeitos',
    close: 'Fechar',
  },
  edges: {
    tool: 'O que marcar',
    tools: { defects: 'Defeitos', corners: 'Cantos quebrados', outline: 'Contorno', trim: 'Refilo' },
    advice: {
      corners: 'Meça a partir de onde seria o canto, ao longo dos dois lados.',
      outline:
        'Clique em volta da pedra boa, ponto a ponto. Arraste um ponto para movê-lo, ou clique num lado para criar outro.',
      trim: 'O lado que fica vazio leva o refilo de costume, mostrado em cinza.',
    },
    corners: {
      topLeft: 'Superior esquerdo',
      topRight: 'Superior direito',
      bottomRight: 'Inferior direito',
      bottomLeft: 'Inferior esquerdo',
    },
    along: { length: 'No comprimento', width: 'Na largura' },
    tooMuch: (side) => `Pode ter no máximo ${side}.`,
    notCorners: 'Este contorno não é só de cantos quebrados. Altere-o em Contorno, ou remova-o para recomeçar.',
    points: 'Pontos',
    summary: 'As peças só são postas dentro do contorno.',
    removePoint: 'Remover ponto',
    remove: 'Remover contorno',
    atMost: (column, side) => `${column} vai até ${side}.`,
    tooFew: 'Um contorno precisa de pelo menos três pontos.',
    tooMany: (most) => `Um contorno aceita até ${most} pontos.`,
    empty: 'Não há pedra dentro do contorno.',
    crossed: (code, first, second) =>
      `O contorno${code && ` de ${code}`} cruza a si mesmo: os lados que saem dos pontos ${first} e ${second} se encontram.`,
    outside: 'O contorno passa da medida da chapa. Confira a medida, ou abra Defeitos para ajustar o contorno.',
    short:
      'O contorno foi feito para uma medida menor, e nenhuma peça é posta fora dele. Abra Defeitos para ajustá-lo.',
    otherSize: 'O contorno foi feito para outra medida.',
    refit: 'Ajustar a esta medida',
    changedElsewhere: 'Outra janela alterou este contorno. Ao salvar, fica o que aparece aqui.',
    trims: { top: 'Refilo de cima', right: 'Refilo da direita', bottom: 'Refilo de baixo', left: 'Refilo da esquerda' },
    left: (size) => `Depois do refilo: ${size}.`,
    nothingLeft: 'O refilo não deixa nada para cortar.',
    ownTrim: 'Refilo próprio',
    shared: (quantity) =>
      `O contorno e os defeitos valem para ${quantity === Infinity ? 'todas as' : `as ${figure(quantity)}`} unidades desta linha.`,
    split: (quantity) => `Separar em ${quantity} linhas, com eles só na primeira`,
    save: 'Salvar',
  },
  finders: {
    search: { title: 'Todo o estoque', detail: 'Busca, valor em estoque e etiquetas' },
    fit: { title: 'Qual retalho serve?', detail: 'O menor que dá para uma peça' },
  },
  find: {
    text: 'Buscar',
    textHint: 'Código, lote, local…',
    any: 'Qualquer',
    form: 'Tipo',
    forms: { whole: 'Chapas e bobinas', remnant: 'Retalhos' },
    state: 'Situação',
    states: { free: 'Livre', reserved: 'Em reserva' },
    piece: { length: 'Compr. da peça', width: 'Largura da peça' },
    vein: 'Veio',
    veins: { material: 'Seguir, se tiver veio', follow: 'Nunca girar', turn: 'Pode girar' },
    fitHelp: 'Digite a medida de corte. Para bobinas, deixe a largura vazia.',
    found: 'Em estoque',
    fits: 'Do menor para o maior',
    fitCount: (rows) =>
      `A peça cabe em ${count(rows, 'item', 'itens')} do estoque livre, fora do refilo, dos defeitos e das bordas quebradas.`,
    size: 'Medida',
    value: 'Valor un.',
    turned: 'Cabe girada',
    uncoded: 'Sem código',
    tick: 'Selecionar',
    untick: 'Limpar a seleção',
    print: (rows, areTicked) => `Imprimir etiquetas de ${count(rows, areTicked ? 'linha marcada' : 'linha')}`,
    amounts: ({ whole, remnants }) =>
      [
        whole.slab && count(whole.slab, 'chapa'),
        whole.roll && count(whole.roll, 'bobina'),
        remnants && count(remnants, 'retalho'),
      ]
        .filter(Boolean)
        .join(' + '),
    worth: (money) => `valor de ${money}`,
    unpriced: (amount) => `${figure(amount)} sem preço`,
    unlimited: (rows) => `${count(rows, 'medida')} sem limite fora da conta`,
    noPiece: (unit) => ({
      title: 'Qual é a medida da peça?',
      advice: `Digite o comprimento e a largura, ou os dois juntos, como ${units.sizes[unit]}.`,
    }),
    noFit: { title: 'Nada serve', advice: 'Com estes filtros, a peça não cabe em nada do estoque livre.' },
    noMatch: { title: 'Nada encontrado no estoque', advice: 'Tente menos palavras ou menos filtros.' },
    clear: 'Procurar em todo o estoque',
    notPrinted: 'As etiquetas só podem ser impressas depois que as últimas alterações forem salvas.',
  },
  code: 'Código',
  remnant: 'Retalho',
  unlimited: 'ilimitada',
  badQuantity: 'A quantidade deve ser um número inteiro de 0 a um milhão, ou “ilimitada”.',
  unlimitedRemnant: 'Um retalho não pode ser ilimitado. Digite quantos há.',
  assumed: {
    row: 'Tem código, mas os planos podem cortá-la quantas vezes quiserem. Digite quantas há, ou “ilimitada”.',
    title: (rows) => `${count(rows, 'linha')} com código e sem quantidade`,
    advice: 'Até você informar, os planos contam essas linhas como ilimitadas.',
    one: 'Cada uma vale 1',
    unlimited: 'Manter ilimitadas',
    said: (rows) => `Quantidade definida em ${count(rows, 'linha')}.`,
  },
  onHand: (kind, whole, remnants) =>
    [
      whole === Infinity ? `${NAME[kind]}s sem limite` : whole > 0 && count(whole, NOUN[kind]),
      remnants > 0 && count(remnants, 'retalho'),
    ]
      .filter(Boolean)
      .join(' + ') || 'Nada em estoque',
  advice: {
    slab: 'Digite uma linha para cada medida de chapa ou retalho. O veio corre no comprimento.',
    roll: 'Digite uma linha para cada comprimento de bobina, barra ou tira.',
  },
  empty: {
    title: 'Nenhum material ainda',
    advice: 'Cadastre um material, como Branco Itaúnas 2 cm, e lance suas chapas ou bobinas.',
  },
};
