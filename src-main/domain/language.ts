import type { DecimalMark } from './measures/units.ts';

export const LANGUAGES = ['en', 'pt-BR'] as const;
export type Language = (typeof LANGUAGES)[number];

/** The first of the system's locales that we speak, or English. */
export function languageFor(locales: readonly string[]): Language {
  return locales
    .find((locale) => /^(en|pt)([-_.]|$)/i.test(locale))
    ?.toLowerCase()
    .startsWith('pt')
    ? 'pt-BR'
    : 'en';
}

export const DECIMAL_MARK: Record<Language, DecimalMark> = { en: '.', 'pt-BR': ',' };
