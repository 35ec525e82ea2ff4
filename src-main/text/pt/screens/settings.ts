import type { Catalogue } from '../../screens.ts';

export const settings: Catalogue['settings'] = {
  section: 'Seção',
  sections: { shop: 'Corte', tops: 'Bancadas', backups: 'Backups' },
  lead: 'As alterações são salvas enquanto você digita e valem para o próximo plano.',
  groups: {
    local: 'Idioma e unidades',
    saw: 'Serra',
    stations: 'Estações',
    remnants: 'Retalhos',
    output: 'Cálculo e impressão',
  },
  language: { label: 'Idioma', help: 'Das telas e dos impressos.' },
  unit: { label: 'Unidade', help: 'Todo campo aceita outra, se você digitar: 2,1 m ou 60 cm.' },
  kerf: { label: 'Espessura do disco', help: 'A largura que vira pó a cada corte.' },
  trim: { label: 'Refilo', help: 'Sai de cada borda bruta da chapa e de cada ponta da bobina.' },
  stages: { label: 'Estágios', help: 'Cada virada no sentido do corte abre um estágio. Menos é mais simples.' },
  finishingCut: {
    label: 'Permitir corte de apara',
    help: 'Um corte além do último estágio, só para soltar a peça da sobra.',
  },
  firstCut: {
    label: 'Sentido dos primeiros cortes',
    help: 'Se a sua serra exigir um deles.',
    options: { any: 'Tanto faz', length: 'Comprimento', width: 'Largura' },
  },
  maxPieces: { label: 'Máximo de peças por esquema', help: 'Para cortadeira com número fixo de facas.' },
  stations: {
    label: 'Estações de descarga',
    help: 'Carrinhos ou cavaletes junto à serra. Nenhum plano abre mais pilhas.',
  },
  stackBy: {
    label: 'Uma pilha para cada',
    help: 'A pilha fica na estação até sair a última peça.',
    options: { order: 'Pedido', piece: 'Tipo de peça' },
  },
  keepRemnants: {
    label: 'Guardar retalhos',
    help: 'Sobras de bom tamanho são marcadas para guardar, e não como perda.',
  },
  remnantLength: { label: 'Comprimento mínimo do retalho', help: 'Nas bobinas só vale o comprimento.' },
  remnantWidth: { label: 'Largura mínima do retalho', help: 'A sobra vale em qualquer posição.' },
  remnantPercent: {
    label: 'Um retalho vale',
    help: 'Esta parte do que a área custou na chapa de origem ou, na falta, do material novo. Custo próprio vale inteiro.',
  },
  edgeAllowance: { label: 'Folga para acabamento', help: 'Somada à medida de corte, para cada borda acabada.' },
  seconds: { label: 'Tempo de cálculo', help: 'O máximo. Termina antes quando não existe plano melhor.', unit: 's' },
  whenShort: {
    label: 'Se faltar estoque',
    help: 'Pedidos inteiros saem por prazo, e os demais esperam. A maior área pode deixar todos incompletos.',
    options: { orders: 'Pedidos inteiros', area: 'Maior área' },
  },
  paper: { label: 'Papel', help: 'O tamanho das folhas de corte.', options: { A4: 'A4', Letter: 'Carta' } },
  labels: {
    label: 'Etiquetas',
    help: 'Várias por folha, ou 100 × 50 mm em impressora de etiquetas.',
    options: { sheet: 'Folhas', roll: 'Rolo' },
  },
  tops: {
    seamCost: {
      label: 'Custo de uma emenda',
      help: 'O cálculo só acrescenta emenda se ela poupar mais que isso em pedra.',
    },
    shortestPart: {
      label: 'Menor parte',
      help: 'As emendas do cálculo ficam a essa distância das pontas, dos cantos e entre si.',
    },
    seamClearance: {
      label: 'Distância dos recortes',
      help: 'As emendas do cálculo não chegam mais perto de um recorte.',
    },
    thinRail: { label: 'Faixa estreita', help: 'Menos pedra que isso ao lado de cuba ou cooktop gera um aviso.' },
    mitreAllowance: {
      label: 'Folga para meia-esquadria',
      help: 'Somada à medida na ponta maior, para cada borda a 45°.',
    },
    allowance: 'Folga',
    kind: 'Tipo',
    profiles: {
      title: 'Perfis de borda',
      help: 'Como boleado ou peito de pombo. Cada um é oferecido para os lados da bancada e soma a sua própria folga.',
      add: 'Adicionar perfil',
      item: (number) => `perfil ${number}`,
      repeated: (name) => `“${name}” aparece duas vezes. Só vale o primeiro.`,
    },
    models: {
      title: 'Modelos de recorte',
      help: (unit) =>
        `A medida do furo, em ${unit}, conforme o gabarito do fabricante. Cada bancada guarda a sua cópia.`,
      add: 'Adicionar modelo',
      item: (number) => `modelo ${number}`,
    },
  },
  doubt: {
    unusual: (typed, usual) => `Salvo, mas ${typed} está longe do usual, ${usual}.`,
    meant: (length) => `Você quis dizer ${length}?`,
    sure: 'Está certo?',
    noKerf: (usual) => `Salvo, mas só uma faca corta sem perda. Um disco tira cerca de ${usual}.`,
  },
  noLimit: 'sem limite',
  notSaved: (why) => `Não salvo. ${why}`,
  badLength: (most) => `Não salvo. Digite uma medida de 0 a ${most}.`,
  badDistance: 'Não salvo. Digite uma medida, ou 0.',
  badSize: 'Não salvo. Digite uma medida maior que 0.',
  badFigure: (most, isAboveZero) =>
    `Não salvo. Digite um número ${isAboveZero ? 'maior que 0, até' : 'de 0 a'} ${most}, com até duas casas decimais.`,
  badCount: (most) => `Não salvo. Digite um número inteiro de 1 a ${most}.`,
  badPercent: (most) => `Não salvo. Digite um número inteiro de 0 a ${most}.`,
  badLimit: (most) => `Não salvo. Digite um número inteiro de 1 a ${most}, ou deixe vazio para não limitar.`,
};
