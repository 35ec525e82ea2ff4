import { distinct } from '../lists.ts';
import { readUnit, type StatedUnit } from '../measures/read-length.ts';
import { readHeader, simplified, unitIn } from './headers.ts';
import { textOf, type TableCell } from './table.ts';

const ABOUT_SIZES = /\b(medidas?|dimens\w+|sizes?|measure\w*|lengths?|units?|unidad\w*|valores)\b[ :=([]*/;
/** A word in brackets, or one that ends "in …". */
const SET_APART = /(?:[([]|\b(?:in|em|en) )([a-z]+)(?:[)\]]|\.?$)/g;
const AFTER_IN = /(?:^|\b(?:in|em|en) +)(?!in +[a-z])([a-z]+)\b/g;

function unitsIn(cells: readonly TableCell[]): (StatedUnit | null)[] {
  const texts = cells.map(textOf);
  // A number before the unit makes it something's own size, as in "Granite (20 mm)".
  const line = simplified(texts.join(' ').slice(0, 500)).replace(/\d ?[a-z"]+/g, '0');
  const about = ABOUT_SIZES.exec(line);
  const stated = about ? line.slice(about.index + about[0].length).matchAll(AFTER_IN) : [];
  const spanning = texts.filter((text) => readHeader(text, 'pieces')?.meaning === 'size');
  const apart = /espess|espes|thick|grosor|kerf/.test(line) ? [] : line.matchAll(SET_APART);
  return [...[...stated, ...apart].map(([, word]) => readUnit(word)), ...spanning.map(unitIn)];
}

/** "Medidas em cm" or "Cut list (mm)" in the rows above the header, if they agree. */
export function unitInTitle(rows: readonly TableCell[][]): StatedUnit | null {
  const units = distinct(rows.flatMap(unitsIn).filter(Boolean));
  return units.length === 1 ? units[0] : null;
}
