import { distance } from 'fastest-levenshtein';
import { readUnit, type StatedUnit } from '../measures/read-length.ts';
import { fold } from '../records/search.ts';
import { faultOf } from './cell-faults.ts';
import {
  EDGE_NAMES,
  FILLER,
  FINISHED,
  NAMING,
  NUMBER_OF,
  PIECE_NAMES,
  PLURALS,
  RAW,
  STOCK_NAMES,
  STUFF,
  THINGS,
  type Meaning,
} from './header-names.ts';
import { besideEdge, sideEdgeIn, turningIn, type SideEdge } from './header-phrases.ts';
import type { ListType } from './roles.ts';

interface Name {
  meaning: Meaning;
  /** Of two columns with one meaning, the lower rank is read. */
  rank: number;
  edge?: SideEdge;
}

export interface Header extends Name {
  unit: StatedUnit | null;
  stage?: 'raw' | 'finished';
  misspelt?: boolean;
  /** Of a combined size, such as "W x L". */
  widthFirst?: boolean;
}

const NAMED: Meaning[] = ['label', 'code', 'lot', 'location', 'stack', 'customer', 'material', 'section'];
const LONGEST_HEADER = 120;
const AREA = /(^|[^a-z])(c?m|mm|ft|in) ?\^?[23]|sq\.? ?(ft|m)|\bsf\b/;
const keyOf = (words: string[]): string => words.toSorted().join(' ');

function indexOf(names: Partial<Record<Meaning, string>>): Map<string, Name> {
  const index = new Map<string, Name>();
  for (const [meaning, ranks] of Object.entries(names) as [Meaning, string][])
    for (const [rank, list] of ranks.split('; ').entries())
      for (const name of list.split(', ')) index.set(keyOf(name.split(' ')), { meaning, rank });
  return index;
}
const INDEX = { pieces: indexOf(PIECE_NAMES), stock: indexOf(STOCK_NAMES) };

/** Lower case with no accents; "m²" becomes "m2" and "Nº" becomes "no". */
export const simplified = (text: string): string => fold(text.normalize('NFKD')).trim();
/** Simplified, with "slab_number" and "SlabNumber" as two words. */
export const spacedOut = (text: string): string =>
  simplified(text.replace(/([a-z]{2})([A-Z][a-z])/g, '$1 $2').replaceAll('_', ' '));
const wordsOf = (text: string): string[] => text.replace(/\(s\)/g, '').match(/[a-z\d]+|["”″]/g) ?? [];

/** In "Length in cm" the unit is the last one named. */
export function unitIn(header: string): StatedUnit | null {
  const text = simplified(header.replace(/([a-z])([A-Z])/g, '$1 $2'));
  return AREA.test(text) ? null : (wordsOf(text).map(readUnit).findLast(Boolean) ?? null);
}

function misspelling(key: string, index: Map<string, Name>): Name | undefined {
  // "Board" is a word of its own, and no misspelt "borda".
  if (key.length < 5 || key.length > 14 || THINGS.has(key)) return undefined;
  const letters = keyOf([...key]);
  for (const [name, found] of index) {
    if (name.length < 5 || name[0] !== key[0] || /\d/.test(name)) continue;
    const isNear = distance(name, key) <= (name.length > 5 ? 1 : 0) || keyOf([...name]) === letters;
    if (isNear) return { ...found, rank: found.rank + 5 };
  }
  return undefined;
}

function lookUp(words: string[], index: Map<string, Name>): Name | undefined {
  const whole = index.get(keyOf(words));
  if (whole || words.length < 2) return whole;
  const rest = words.filter((word) => !THINGS.has(word) && !PLURALS.has(word));
  const isCount = words.some((word) => PLURALS.has(word)) && rest.length === 1 && NUMBER_OF.has(rest[0]);
  if (isCount) return { meaning: 'quantity', rank: 1 };
  const without = (set: Set<string>, own = words): Name | undefined =>
    index.get(keyOf(own.filter((word) => !set.has(word))));
  const [named, measured] = [without(NAMING), without(STUFF, rest)];
  if (measured?.meaning === 'thickness' || measured?.meaning === 'section') return measured;
  const ofThing = index.get(keyOf(rest));
  if (!named || !NAMED.includes(named.meaning)) return ofThing;
  // "Part name" is a better label than "Part", and "Part no." a worse one; "Slab no." is a better code than "No."
  const rank = named.rank + (named.meaning === 'label' || named.meaning === 'material' ? 4 : 0);
  return ofThing && ofThing.rank < rank ? ofThing : { ...named, rank };
}

function phraseIn(words: string[]): Name | undefined {
  const edge = sideEdgeIn(words);
  if (edge) return { meaning: 'sideEdge', rank: 0, edge };
  const meaning = turningIn(words) ?? EDGE_NAMES.get(besideEdge(words) ?? '');
  return meaning && { meaning, rank: 0 };
}

/** "L x W", "Comp. × Larg." and "Medidas (C x L)" name a combined size. */
function sidesIn(text: string, index: Map<string, Name>): Pick<Header, 'widthFirst'> | null {
  const sides = /([a-z]+)\.? ?[x×*] ?([a-z]+)/.exec(text)?.slice(1);
  const [first, second] = sides?.map((word) => index.get(word.split('x')[0])?.meaning) ?? [];
  const isSide = (meaning = ''): boolean => ['length', 'width', 'l', 'height', 'depth'].includes(meaning);
  if (!isSide(first) || !isSide(second)) return null;
  return { widthFirst: first !== 'length' && (second === 'length' || (second === 'l' && first === 'width')) };
}

/** What a header cell names. All its words must be known, so that "Total length" and "Edge length" are no length. */
export function readHeader(cell: string, type: ListType): Header | null {
  if (cell.length > LONGEST_HEADER || !/[a-z]/i.test(cell) || faultOf(cell)) return null;
  const index = INDEX[type];
  const text = spacedOut(cell);
  if (AREA.test(text) || /(\/|\bper |\bpor ) ?(m|ml|met(er|re|ro))\b/.test(text)) {
    const isPrice = type === 'stock' && /price|cost|prec|cust|valor|\$|€/.test(text) && !/total|ft|sf/.test(text);
    return isPrice ? { meaning: 'price', rank: 0, unit: null } : null;
  }
  const unit = unitIn(cell);
  const all = wordsOf(text);
  const stage = all.some((word) => RAW.has(word)) ? 'raw' : all.some((word) => FINISHED.has(word)) ? 'finished' : null;
  const shared: Pick<Header, 'unit' | 'stage'> = { unit, ...(stage && { stage }) };
  const shift = stage === 'raw' ? -10 : stage === 'finished' ? 10 : 0;
  const sides = sidesIn(text, index);
  if (sides) return { meaning: 'size', rank: shift, ...shared, ...sides };

  const telling = (own: string): string[] =>
    wordsOf(own).filter((word) => !FILLER.has(word) && !RAW.has(word) && !FINISHED.has(word) && !readUnit(word));
  const outside = telling(text.replace(/\(.*?\)|\[.*?\]/g, ' '));
  // "Length (total)" is not a piece's length.
  const isSum = all.includes('total');
  const named = (words: string[]): Name | undefined =>
    lookUp(words, index) ?? (type === 'pieces' ? phraseIn(words) : undefined);
  const name = named(telling(text)) ?? (isSum ? undefined : named(outside));
  const found = name ?? (isSum ? undefined : misspelling(keyOf(outside), index));
  return found ? { ...found, rank: found.rank + shift, ...shared, ...(!name && { misspelt: true }) } : null;
}
