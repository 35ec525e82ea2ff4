import type { Kind } from '../domain/job/job.ts';
import type { Language } from '../domain/language.ts';

const NOUNS: Record<Language, Record<Kind | 'remnant', string>> = {
  en: { slab: 'slab', roll: 'roll', remnant: 'remnant' },
  'pt-BR': { slab: 'chapa', roll: 'bobina', remnant: 'retalho' },
};

/** "7 slabs + 1 remnant". A remnant is never counted as a slab. */
export function countStock(
  language: Language,
  kind: Kind,
  { whole, remnants }: Record<'whole' | 'remnants', number>,
): string {
  const counted = (count: number, noun: Kind | 'remnant'): string =>
    `${count} ${NOUNS[language][noun]}${count === 1 ? '' : 's'}`;
  if (remnants === 0) return counted(whole, kind);
  return whole === 0 ? counted(remnants, 'remnant') : `${counted(whole, kind)} + ${counted(remnants, 'remnant')}`;
}
