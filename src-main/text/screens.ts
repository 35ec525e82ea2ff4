import type { Language } from '../domain/language.ts';
import { en } from './en/screens/index.ts';
import { pt } from './pt/screens/index.ts';

/** A translation is another object of this type, so a missing message fails the type check. */
export type Catalogue = typeof en;

export const CATALOGUES: Record<Language, Catalogue> = { en, 'pt-BR': pt };
