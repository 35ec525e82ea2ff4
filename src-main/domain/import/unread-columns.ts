import type { Kind } from '../job/job.ts';
import { fromMm } from '../measures/length.ts';
import { readUnit } from '../measures/read-length.ts';
import { distinct, range } from '../lists.ts';
import { faultOf } from './cell-faults.ts';
import type { Table } from './columns.ts';
import { isSerial } from './guess-roles.ts';
import { isCount, looksLikeSection, mayBeCount, mostly } from './header-roles.ts';
import { spacedOut, type Header } from './headers.ts';
import { looksLikeLength, readLengthCell, roughNumber } from './numbers.ts';
import { hasWidth, type ListType, type Role } from './roles.ts';
import { textOf, type TableCell } from './table.ts';
import { mentionsEdge, namesDirection, readVein, readYesOrNo, saysWithdrawn } from './words.ts';

/** Numbers under these headers are neither a side nor a quantity. */
const OTHER_FIGURES = /area|m2|sq|price|cost|pre[cç]|cust|valor|\$|€|weight|peso|kg|\b(ml|date|data|fecha)\b/;
/** These may number the rows, or count the pieces. */
const NUMBERING = /#|\b(no?|nr|num|numero|number|id|item|pos|line|linha)\b/;

/** What a header may be about, though not all its words are known. */
const ABOUT = {
  vein: /\b(vein|grain|veio|veta|fibra|maser|venatur)/,
  direction: /\b(textur|orient|direct|direc[ac]|sentido|pattern|(book)?match|desenho|fix[eoa]|fij[oa]|lock|trava)/,
  turning: /\b(rota[tcr]|turn(ed|ing|able)?\b|gir[ao]|virar|flip|dreh)/,
  thickness: /\b(thick|thk|esp\b|espes|gros[os]|grueso|gauge|bitola|calibre|dicke|starke|epaiss|spessor)/,
  section: /\b(section|profile|perfil|secc?ao|seccion|bitola|diam|dia\b|gauge|querschnitt)|[ø⌀]/,
  material: /\b(materia|stone|pedra|piedra|granit|marble|marmo|quartz|species|especie|werkstoff)/,
  /** These may also number a sheet, or name the piece. */
  stock: /\b(sheet|board|chapa|placa|tablero|wood|timber|lumber|made(i)?ra|decor|substrat)/,
  variant: /\b(colou?r|cor|shade|tonalidade)\b/,
  grade: /\b(grade|quality|alloy|qualidade|liga)\b/,
  edge: /\b(edg|band|bord[aeo]|fita|canto|kante)/,
  secondSide: /^(length|width|comp(rimento)?|larg(ura|o)?|ancho)\W*[2b]\b/,
  totalCount: /^(?=.*\btotal\b).*\b(qty|qtd|quant|cant|pcs|pieces|pecas|piezas)/,
  allowance: /\b(allowance|oversize|overcut|expansion|folga|sobremedida|sobremetal|acrescimo|demasia)/,
  multiple: /\b(multipl|sets|kits|conjuntos|jogos|juegos|repet|repeat|vezes)/,
  withdrawn: /\b(sold|reserved|cancell?ed|vendid|reservad|cancelad)/,
};
const SURFACE =
  /^(polished|honed|leather|brushed|flamed|polid|levigad|escovad|flamead|apicoad|jatead|brut|pulid|apomaz|matt?e?$|gloss|satin|fosc|brilh)/i;
const SCREEN_COLOUR = /^#[\da-f]{6}$/i;
const THICKEST = fromMm(60);

interface Unread {
  /** Its header, simplified. */
  text: string;
  header: Header | null;
  /** Its first filled cells. */
  cells: TableCell[];
  /** Whether it tells apart rows that are read as one material. */
  splitsMaterial(): boolean;
  /** The first filled cells of the quantity's column. */
  quantities: TableCell[];
}

const saysNothing = (cell: TableCell): boolean => readYesOrNo(textOf(cell)) === false || roughNumber(cell) === 0;

/** "2cm", or "20" under a header that is only a unit. */
function isThin(cell: TableCell, header: string): boolean {
  const unit = readUnit(header.replace(/[()[\]]/g, ''));
  const reading = readLengthCell(cell, unit ?? 'mm');
  return 'length' in reading && (unit ?? reading.unit) !== null && reading.length <= THICKEST;
}

function turningRole({ text, header, cells }: Unread, { roles }: Table): Role | undefined {
  if (header?.meaning === 'rotate' || (!header && ABOUT.turning.test(text))) return 'rotate';
  if (cells.every(saysNothing)) return undefined;
  const isAboutVein = ABOUT.vein.test(text);
  // Beside a column that is read, or under a vaguer header, it counts only if its cells can be read too.
  if (isAboutVein && !roles.has('vein')) return 'vein';
  const isTelling = isAboutVein || ABOUT.direction.test(text) ? readVein : namesDirection;
  return mostly(cells, (cell) => isTelling(textOf(cell))) ? 'vein' : undefined;
}

/** The role by which a column would keep pieces of different stock apart. */
function stockRole(
  { text, header, cells, splitsMaterial }: Unread,
  { roles, headers }: Table,
  isRoll: boolean,
): Role | undefined {
  const areLengths = mostly(cells, looksLikeLength);
  const isSection = mostly(cells, looksLikeSection);
  if (!roles.has('section') && (ABOUT.section.test(text) ? isRoll || isSection : isRoll && isSection && !header))
    return 'section';
  const isSide = header?.meaning === 'height' || header?.meaning === 'depth';
  if (areLengths && isSide && !isRoll) return roles.has('thickness') ? 'width' : 'thickness';
  // A finished thickness beside the raw one is no rival.
  if (header?.meaning === 'thickness' && header.stage !== headers[roles.get('thickness') ?? -1]?.stage)
    return undefined;
  const isThickness = header?.meaning === 'thickness' || ABOUT.thickness.test(text);
  if (isThickness && cells.some((cell) => /\d/.test(textOf(cell))))
    return !roles.has('thickness') || splitsMaterial() ? 'thickness' : undefined;
  if (!roles.has('thickness') && !header && mostly(cells, (cell) => isThin(cell, text))) return 'thickness';
  if (mostly(cells, (cell) => readYesOrNo(textOf(cell)) !== undefined || SCREEN_COLOUR.test(textOf(cell))))
    return undefined;
  const isMaterial = header?.meaning === 'material' || (!areLengths && ABOUT.material.test(text));
  if (isMaterial && !roles.has('material')) return 'material';
  // In a yard, a name or a product beside the code is the stone's.
  const namesStock = ABOUT.stock.test(text) || (roles.has('code') && /^(name|nome|nombre|produ[ct]+o?)$/.test(text));
  if (namesStock && !areLengths && !roles.has('material') && splitsMaterial()) return 'material';
  const isVariant =
    isMaterial ||
    ABOUT.variant.test(text) ||
    (isRoll && ABOUT.grade.test(text)) ||
    mostly(cells, (cell) => SURFACE.test(textOf(cell)));
  return isVariant && splitsMaterial() ? 'variant' : undefined;
}

/** The role that a column seems to have in the cut; null if it bears on the cut in a way that no role reads. */
function bearingOf(unread: Unread, table: Table, type: ListType, isRoll: boolean): Role | null | undefined {
  const { text, cells, quantities } = unread;
  if (OTHER_FIGURES.test(text)) return undefined;
  if (ABOUT.edge.test(text)) {
    const namesEdges = type === 'pieces' && !isRoll && cells.some((cell) => mentionsEdge(textOf(cell)));
    return namesEdges && !table.roles.has('edges') ? 'edges' : undefined;
  }
  if (cells.some((cell) => saysWithdrawn(textOf(cell)))) return 'enabled';
  const turning = type === 'pieces' && !isRoll ? turningRole(unread, table) : undefined;
  if (turning || cells.every(saysNothing)) return turning;
  if (faultOf(text) || ABOUT.withdrawn.test(text) || (type === 'pieces' && ABOUT.allowance.test(text))) return null;
  if (table.roles.has('quantity') && ABOUT.multiple.test(text) && cells.some((cell) => roughNumber(cell) > 1))
    return null;
  if (ABOUT.secondSide.test(text) && mostly(cells, looksLikeLength)) return null;
  const isOtherCount = cells.some((cell, row) => isCount(cell) && roughNumber(cell) !== roughNumber(quantities[row]));
  if (ABOUT.totalCount.test(text) && cells.length === quantities.length && isOtherCount) return 'quantity';
  return stockRole(unread, table, isRoll);
}

/** An unknown column of numbers may be the width or the quantity that the list seems to lack. */
function lackingRole({ text, header, cells }: Unread, column: number, table: Table, kind?: Kind): Role | undefined {
  const { roles, isNamed } = table;
  const numbersRows = NUMBERING.test(text) ? column === 0 || isSerial(cells) : column === 0 && isSerial(cells);
  if (!isNamed || header || OTHER_FIGURES.test(text) || numbersRows) return undefined;
  const mayBeLength = (cell: TableCell): boolean => looksLikeLength(cell) || faultOf(cell) !== null;
  if (!hasWidth(roles) && kind !== 'roll' && mostly(cells, mayBeLength)) return 'width';
  return !roles.has('quantity') && mostly(cells, mayBeCount) ? 'quantity' : undefined;
}

/** Without its codes, each slab of a yard would be taken for a size in unlimited supply. */
function mayBeCodes({ text, header, cells }: Unread, { roles }: Table): boolean {
  if (roles.has('code') || roles.has('quantity') || header || OTHER_FIGURES.test(text)) return false;
  const isCode = (cell: TableCell): boolean => /^(\p{L}[\p{L}./-]*\d|0\d)[\p{L}\d./-]*$/u.test(textOf(cell));
  const isNamedSo = NUMBERING.test(text) || /\bcod/.test(text);
  return distinct(cells).length === cells.length && !isSerial(cells) && (isNamedSo || cells.every(isCode));
}

function splitsMaterial({ rows, start, roles, columns }: Table, column: number): boolean {
  const named = (['material', 'section', 'variant', 'thickness'] as const).map((role) => roles.get(role) ?? -1);
  const seen = new Map<string, string>();
  return rows.slice(start).some((cells) => {
    const value = textOf(cells[column]).toLowerCase();
    if (value === '' || value === columns[column].header.toLowerCase()) return false;
    const material = named.map((at) => textOf(cells[at]).toLowerCase()).join('|');
    if (!seen.has(material)) seen.set(material, value);
    return seen.get(material) !== value;
  });
}

/** Lists the columns that are not read, and asks about each that looks as if it bears on the cut. */
export function askAboutUnread(table: Table, samples: TableCell[][], type: ListType, kind: Kind | undefined): void {
  const { roles, columns, headers, questions, index: sheet } = table;
  const isRoll = kind ? kind === 'roll' : !hasWidth(roles);
  const quantities = samples[roles.get('quantity') ?? -1] ?? [];
  const isAsked = (column: number): boolean => questions.some((own) => 'column' in own && own.column === column);
  const ignored = range(columns.length).filter((column) => {
    const [{ role, source, header }, cells] = [columns[column], samples[column]];
    if (role || source === 'chosen' || cells.length === 0 || isAsked(column)) return false;
    const text = spacedOut(header.slice(0, 200));
    const unread = {
      text,
      header: headers[column],
      cells,
      quantities,
      splitsMaterial: () => splitsMaterial(table, column),
    };
    const bearing = table.headerRow === null ? undefined : bearingOf(unread, table, type, isRoll);
    const isCode = type === 'stock' && table.isNamed && mayBeCodes(unread, table);
    const likely = bearing ?? (isCode ? 'code' : lackingRole(unread, column, table, kind));
    if (bearing === null) questions.push({ code: 'column-unread', sheet, column });
    else if (likely) questions.push({ code: 'column-role', sheet, column, role: likely });
    return bearing !== null && !likely;
  });
  if (ignored.length > 0) table.warnings.push({ code: 'columns-ignored', sheet, columns: ignored });
}
