import type { Role } from './roles.ts';

/** What a header can say. Those that are no role depend on the other headers, or on the cells below. */
export type Meaning = Role | 'height' | 'depth' | 'l' | 'type' | 'un' | 'gauge' | 'direction' | 'sideEdge';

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
    'material type, tipo material, stone type, tipo pedra, tipo piedra, material description, descricao material, ' +
    'granite, granito, marble, marmore, marmol, quartz, species, color, colour, cor',
  thickness: 'thickness, thick, thk, thkns, espessura, espess, esp, espesor, grosor, grossura, grueso; t, th, e',
  section:
    'section, cross section, section size, profile, profile size, profile name, profile type, section type, ' +
    'perfil, tipo perfil, secao, seccao, secao transversal, seccion, escuadria, stock size, bar size, nominal size, ' +
    'material size, lumber size, tube size, pipe size; diameter, diametro, diam',
  gauge: 'gauge, bitola, calibre',
  enabled: 'enabled, active, include, ativo, ativado, habilitado, incluir, activo, activado',
  type: 'type, tipo; shape, forma, formato',
};

export const PIECE_NAMES: Partial<Record<Meaning, string>> = {
  ...SHARED,
  label:
    'label, name, designation, nome, nombre, designacao, designacion, denominacion, rotulo; ' +
    'part, piece, panel, peca, pieza; description, desc, descr, descricao, descripcion, discriminacao, etiqueta; ' +
    'function, funcao, funcion, use, uso, purpose, application, aplicacao, component, componente, member, ' +
    'item, product, produto, producto, articulo, concepto, elemento, parts, pieces, pecas, piezas; ' +
    'ref, reference, referencia, mark, identificacao, code, codigo, cod, id; room, ambiente',
  direction: 'orientation, direction, orientacao, sentido, direcao, orientacion, direccion',
  stack:
    'order, stack, pedido, pilha, pila, orden, ordem, ordem servico, os, po, work order, sales order; ' +
    'job, project, projeto, obra, proyecto, quote, orcamento',
  customer: 'customer, client, cliente, comprador, buyer',
  edges:
    'edges, edge, edging, banding, edge banding, bordas, borda, fita, fita borda, bordes, cantos, ' +
    'polished edges, polished sides, bordas polidas, lados polidos, cantos pulidos, lados pulidos',
};

/** What stands beside a word for an edge, as in "Front edge". */
export const EDGE_NAMES = new Map(
  Object.entries({
    edgeTop: 'top back superior cima tras traseira arriba',
    edgeBottom: 'bottom front inferior baixo frente frontal abajo',
    edgeLeft: 'left esquerda esquerdo esq izquierdo izquierda',
    edgeRight: 'right direita direito dir derecho derecha',
  }).flatMap(([meaning, names]) => names.split(' ').map((name) => [name, meaning as Meaning] as const)),
);

export const STOCK_NAMES: Partial<Record<Meaning, string>> = {
  ...SHARED,
  code:
    'code, codigo, cod, id, sku, serial, serie, tag, plaqueta, barcode, stock no, stock number, stock code, stock id, ' +
    'inventory no, inventory number, inventory id; slab, chapa, tabla, placa, roll, bobina, ref, reference, referencia, ' +
    'label, etiqueta; name, nome, nombre, description, descricao, descripcion, item; no, n, number, numero',
  cost:
    'cost, unit cost, cost each, custo, custo unitario, custo unit, costo, coste, costo unitario; price, unit price, ' +
    'price each, preco, preco unitario, preco unit, precio, precio unitario; value, valor, valor unitario, valor unit',
  lot: 'lot, batch, lote, partida; block, bundle, bloco, bloque',
  location: 'location, loc, local, localizacao, ubicacion, posicao, position; rack, bay, cavalete, caballete',
  remnant: 'remnant, offcut, leftover, retalho, sobra, retal, retazo, sobrante',
};

export const wordSet = (list: string): Set<string> => new Set(list.split(' '));

export const FILLER = wordSet(
  'de da do del la el o of the em en on in is per por r usd brl eur required needed overall actual pedida solicitada',
);
/** "Part length" is a length, though "Part" alone is a label. */
export const THINGS = wordSet('part piece panel item slab sheet board bar peca pieza chapa tabla placa barra');
/** "Stone thickness" is a thickness. */
export const STUFF = wordSet('material mat stone stock top pedra piedra tampo');
/** "No. of pieces" is a quantity. */
export const PLURALS = wordSet('parts pieces pcs slabs sheets pecas piezas chapas');
export const NUMBER_OF = wordSet('no n nr num number numero total');
/** "Batch number" is a lot, and "Customer name" a customer. */
export const NAMING = wordSet('no n nr nro num number numero id code cod codigo ref name nome nombre');
export const RAW = wordSet('raw rough gross blank sawn cut cutting bruto bruta crudo cruda corte');
export const FINISHED = wordSet(
  'finished finish fin final finales finais net acabado acabada acabadas liquido liquida neto terminado terminada',
);
