import { DECIMAL_MARK, type Language } from '../domain/language.ts';
import type { Notation } from '../domain/measures/units.ts';
import { en } from './en/paper/index.ts';
import { figuresIn, type Figures } from './paper-figures.ts';
import { pt } from './pt/paper/index.ts';

export interface WordingOptions {
  /** English, if left out. */
  language?: Language;
  /** Millimetres with the language's decimal mark, if left out. */
  notation?: Notation;
}

/** Every word that is printed, and the form of every number and length. */
export type Wording = typeof en & Figures & { language: Language };

const CATALOGUES: Record<Language, typeof en> = { en, 'pt-BR': pt };

export function wordingFor({
  language = 'en',
  notation = { unit: 'mm', decimalMark: DECIMAL_MARK[language] },
}: WordingOptions): Wording {
  const words = CATALOGUES[language];
  return { ...words, ...figuresIn(words, notation), language };
}
