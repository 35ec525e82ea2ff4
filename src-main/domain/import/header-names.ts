import type { Role } from './roles.ts';

/** What a header can say. The last five depend on the other headers, or on the cells below. */
export type Meaning = Role | 'height' | 'depth' | 'l' | 'type' | 'un';

const edge = (...names: string[]): string =>
  names
    .flatMap((name) => ['edge', 'edging', 'band', 'borda', 'fita', 'borde', 'canto'].map((word) => `${word} ${name}`))
    .join(', ');

/**
 * Headers in English, Portuguese and Spanish, without accents, units or filler words; the order of words does not count.
 * Where two columns have one meaning, a name before a semicolon beats one after it.
 */
const SHARED: Partial<Record<Meaning, string>> = {
  length: 'length, len, lgth, lng, lg, long, comprimento, compr, comprim, comp, compto, longitud, largo; c',
  width: 'width, wid, wdth, wd, wide, breadth, largura, larg, lar, ancho, anch, anchura; w',
  l: 'l',
  height: 'height, hgt, ht, altura, alt, alto; h, a',
  depth: 'depth, deep, profundidade, prof, profundidad, fondo',
  size:
    'size, sizes, dimensions, dimension, dims, dim, measurements, measures, medida, medidas, med, dimensao, ' +
    'dimensoes, dimensiones, tamanho, tamano, formato',
  quantity:
    'quantity, qty, qnty, qnt, quan, quantidade, quant, qtde, qtd, qtdd, qtdade, qde, qte, qt, qntd, cantidad, cant, ' +
    'ctd, cdad, count, copies, hand, stock, estoque, saldo, existencias; q, pcs, pzs, pzas, units, unidades, uds; ' +
    'total qty, total quantity, qtde total, qtd total, quantidade total, cantidad total',
  un: 'un, und, unid, ud, unit, unidade, unidad, uom, unidade medida, unidad medida',
  material:
    'material, material name, nome material, nombre material, mat, stone, pedra, piedra; ' +
    'material type, tipo material, granite, granito, marble, marmore, marmol, color, colour, cor',
  thickness: 'thickness, thick, thk, espessura, espess, esp, espesor, grosor, grueso; t, e',
  enabled: 'enabled, active, include, ativo, ativado, habilitado, incluir, activo, activado',
  type: 'type, tipo',
};

export const PIECE_NAMES: Partial<Record<Meaning, string>> = {
  ...SHARED,
  label:
    'label, name, designation, nome, nombre, designacao, designacion, denominacion, rotulo; ' +
    'part, piece, panel, peca, pieza; description, desc, descr, descricao, descripcion, discriminacao, etiqueta; ' +
    'item, product, produto, producto, articulo, concepto, elemento, parts, pieces, pecas, piezas; ' +
    'ref, reference, referencia, mark, identificacao, code, codigo, cod, id; room, ambiente',
  vein:
    'vein, veins, veined, veining, follow vein, vein direction, grain, follow grain, grain direction, veio, veios, ' +
    'seguir veio, sentido veio, direcao veio, veta, seguir veta, sentido veta, direccion veta, fibra, ' +
    'no rotate, no rotation, nao girar, no girar',
  rotate:
    'rotate, can rotate, rotation, allow rotation, allow rotate, rotatable, turn, can turn, girar, gira, giro, ' +
    'pode girar, rotacao, rotacionar, permitir rotacao, rotar, puede girar, puede rotar, rotacion',
  stack:
    'order, order no, order number, stack, pedido, n pedido, no pedido, numero pedido, pilha, pila, orden, os; ' +
    'job, project, projeto, obra, proyecto; customer, client, cliente',
  edges: 'edges, edge, edging, bordas, borda, bordes, cantos, polished edges, bordas polidas, cantos pulidos',
  edgeTop: edge('top', 'superior', 'length 1', 'comprimento 1', 'longitud 1', 'largo 1', 'c1'),
  edgeBottom: edge('bottom', 'inferior', 'length 2', 'comprimento 2', 'longitud 2', 'largo 2', 'c2'),
  edgeLeft: edge('left', 'esquerda', 'izquierdo', 'width 1', 'largura 1', 'ancho 1', 'anchura 1', 'w1'),
  edgeRight: edge('right', 'direita', 'derecho', 'width 2', 'largura 2', 'ancho 2', 'anchura 2', 'w2'),
};

export const STOCK_NAMES: Partial<Record<Meaning, string>> = {
  ...SHARED,
  code:
    'code, codigo, cod, id, sku, serial, tag; slab, chapa, tabla, placa, roll, bobina, ref, reference, referencia, ' +
    'label, etiqueta; name, nome, nombre, description, descricao, descripcion, item; no, n, number, numero',
  cost:
    'cost, unit cost, cost each, custo, custo unitario, custo unit, costo, coste, costo unitario; price, unit price, ' +
    'price each, preco, preco unitario, preco unit, precio, precio unitario; value, valor, valor unitario, valor unit',
  lot: 'lot, lot no, lot number, batch, lote, partida; block, bundle, bloco, bloque',
  location: 'location, loc, local, localizacao, ubicacion, posicao, position; rack, bay, cavalete, caballete',
  remnant: 'remnant, offcut, leftover, retalho, sobra, retal, retazo, sobrante',
};

const words = (list: string): Set<string> => new Set(list.split(' '));

export const FILLER = words(
  'de da do del la of the em en on in is per por r usd brl eur required needed pedida solicitada',
);
/** "Part length" is a length, though "Part" alone is a label. */
export const THINGS = words('part piece panel item slab sheet board peca pieza chapa tabla placa');
/** "No. of pieces" is a quantity. */
export const PLURALS = words('parts pieces pcs slabs sheets pecas piezas chapas');
export const NUMBER_OF = words('no n nr num number numero total');
export const RAW = words('raw rough cut cutting bruto bruta crudo cruda corte');
export const FINISHED = words(
  'finished final finales finais net acabado acabada acabadas liquido liquida neto terminado',
);
