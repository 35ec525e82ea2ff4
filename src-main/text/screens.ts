import type { Language } from '../domain/language.ts';
import * as en from './en/screens/index.ts';
import * as pt from './pt/screens/index.ts';

/** A translation is another module of this type, so a missing message fails the type check. */
export type Catalogue = typeof en;

export const CATALOGUES: Record<Language, Catalogue> = { en, 'pt-BR': pt };
