import { EDGES, type Edge } from '../records/edges.ts';
import { simplified } from './headers.ts';

const YES = /^(1|y|yes|true|t|x|on|ok|s|sim|si|verdadeiro|verdadero|✓|✔)$/;
const NO = /^(0|n|no|false|f|off|nao|falso|none|nenhum|nenhuma|ninguno|sem|sin|n\/a|[-–—]+)$/;

/** Undefined when the text is neither. */
export function readYesOrNo(text: string): boolean | undefined {
  const word = simplified(text).replace(/[.,]0*$/, '');
  return YES.test(word) ? true : NO.test(word) ? false : undefined;
}

/** `fixed`: it must not turn, but the file does not say along which side the vein runs. */
export type Vein = 'free' | 'length' | 'width' | 'fixed' | 'as-material';

/** Words that can hardly be about anything but the vein. */
export const namesDirection = (text: string): boolean =>
  /^(length ?wise|width ?wise|cross ?wise|longitudinal|transversal|(along|across|with|against) (the )?(grain|vein))$/i.test(
    text,
  );

const ALONG = /^(length ?(wise)?|long|along|(with (the )?)?(grain|vein)|comp(rimento)?|c|longitudinal|longitud|largo)$/;
const ACROSS =
  /^(width ?(wise)?|w|short|(across|against)( (the )?(grain|vein))?|cross ?(wise)?|larg(ura)?|transversal|ancho)$/;

export function readVein(text: string): Vein | undefined {
  const follows = readYesOrNo(text);
  if (follows !== undefined) return follows ? 'length' : 'free';
  const word = simplified(text).replace(/^(along( the)?|n[oa]|a lo|al|ao) /, '');
  if (ALONG.test(word)) return 'length';
  if (ACROSS.test(word)) return 'width';
  // CutList Optimizer's h and v are directions on its screen, and "L" is a length in English but a width in Portuguese.
  if (/^(h|v|l|horizontal|vertical|fixed|locked|fix[oa]|travad[oa])$/.test(word)) return 'fixed';
  return /^(any|either|both|free|livre|qualquer|indiferente|libre)$/.test(word) ? 'free' : undefined;
}

/** MaxCut writes 2 for "same as material". */
export function readRotate(text: string): Vein | undefined {
  if (/^(2|same ?as ?(material|sheet))$/i.test(text)) return 'as-material';
  const turns = readYesOrNo(text);
  if (turns !== undefined || /^(90°?|allowed|permitid[oa])$/i.test(text)) return turns === false ? 'length' : 'free';
  return readVein(text);
}

/** An export that merges like pieces may give a value for each copy, as in "L,L". */
export const perCopy = (text: string): string[] => text.split(/[,;|]/).map((part) => part.trim());

const WITHDRAWN = /^(sold|reserved|on hold|broken|cancell?ed|(vendid|reservad|quebrad|cancelad)[oa])$/;
const AT_HAND = /^(available|in stock|free|open|pending|disponivel|disponible|em estoque|livre|abert[oa]|pendente)$/;

/** A status that takes a slab or a piece out of the list. */
export const saysWithdrawn = (text: string): boolean => WITHDRAWN.test(simplified(text));

/** MaxCut lists labour, hardware and groups among its panels. */
export function readEnabled(text: string): boolean | undefined {
  if (/^(input .+|group)$/i.test(text)) return /panel/i.test(text);
  return saysWithdrawn(text) ? false : AT_HAND.test(simplified(text)) || readYesOrNo(text);
}

export function readRemnant(text: string): boolean | undefined {
  const word = simplified(text);
  if (/^(remnant|offcut|leftover|retalho|sobra|retal|retazo|sobrante)$/.test(word)) return true;
  return /^(slab|full|new|roll|chapa|inteira|nova|bobina|tabla|placa|entera)$/.test(word) ? false : readYesOrNo(text);
}

const EDGE_WORDS: Record<Edge, RegExp> = {
  top: /^(top|back|superior|cima|tras|fundo|arriba)$/,
  right: /^(right|direita|direito|derech[ao])$/,
  bottom: /^(bottom|front|inferior|baixo|frente|frontal|abajo)$/,
  left: /^(left|esquerd[ao]|izquierd[ao])$/,
};

export const mentionsEdge = (text: string): boolean =>
  simplified(text.slice(0, 200))
    .split(/\W+/)
    .some((word) => EDGES.some((edge) => EDGE_WORDS[edge].test(word)));

/** "front, left" or "todas". Undefined when a word names no edge. */
export function readEdges(text: string): Edge[] | undefined {
  if (perCopy(text).every((part) => readYesOrNo(part) === false)) return [];
  if (/^(all|4|tod[ao]s)$/.test(simplified(text))) return [...EDGES];
  const words = simplified(text)
    .split(/[\s,;+/&]+/)
    .filter((word) => !/^(and|e|y|)$/.test(word));
  const named = words.map((word) => EDGES.find((edge) => EDGE_WORDS[edge].test(word)));
  return named.includes(undefined) ? undefined : EDGES.filter((edge) => named.includes(edge));
}
