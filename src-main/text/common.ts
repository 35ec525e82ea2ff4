import type { Language } from '../domain/language.ts';
import { common as en } from './en/common.ts';
import { common as pt } from './pt/common.ts';

/** What more than one of the screens, the paper, the shell and the command line say. */
export const COMMON: Record<Language, typeof en> = { en, 'pt-BR': pt };
