import type * as english from '../../en/paper/files.ts';

export const csv: typeof english.csv = {
  flag: (isSo) => (isSo ? 'sim' : 'não'),
  edges: { top: 'cima', right: 'direita', bottom: 'baixo', left: 'esquerda' },
  notch: 'Vão',
  columns: {
    code: 'Código',
    slab: 'Chapa',
    layout: 'Esquema',
    stock: 'Estoque',
    material: 'Material',
    lot: 'Lote',
    number: 'Número',
    piece: 'Peça',
    label: 'Descrição',
    order: 'Pedido',
    station: 'Estação',
    length: 'Comprimento',
    width: 'Largura',
    finishedLength: 'Comprimento acabado',
    finishedWidth: 'Largura acabada',
    edges: 'Bordas acabadas',
    x: 'X',
    y: 'Y',
    rotated: 'Girada',
    set: 'Veio casado',
    halfTurn: 'Meia-volta',
    cutouts: 'Recortes',
    warning: 'Aviso',
  },
};

export const dxf: typeof english.dxf = {
  repeat: (times) => (times === 1 ? 'cortar 1 vez' : `cortar ${times} vezes`),
};

export const fileNames: typeof english.fileNames = {
  plan: 'plano',
  slab: 'chapa',
  pickList: 'separação',
  labels: 'etiquetas',
  shopDrawing: 'desenho-de-produção',
  stockLabels: 'etiquetas-de-estoque',
};
