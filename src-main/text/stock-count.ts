import type { Kind } from '../domain/job/job.ts';
import type { Language } from '../domain/language.ts';
import { COMMON } from './common.ts';
import { plural } from './paper-figures.ts';

/** "7 slabs + 1 remnant". A remnant is never counted as a slab. */
export function countStock(
  language: Language,
  kind: Kind,
  { whole, remnants }: Record<'whole' | 'remnants', number>,
): string {
  const counted = (count: number, noun: Kind | 'remnant'): string => plural(count, COMMON[language].nouns[noun]);
  if (remnants === 0) return counted(whole, kind);
  return whole === 0 ? counted(remnants, 'remnant') : `${counted(whole, kind)} + ${counted(remnants, 'remnant')}`;
}
