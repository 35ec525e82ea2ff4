import type { Language } from '../domain/language.ts';
import { toMm } from '../domain/measures/length.ts';
import type { LineFault } from '../domain/records/line-faults.ts';
import { COMMON } from './common.ts';

/** A sentence with no full stop: "The seam at 1500 in leg A runs through “Sink”". */
export function describeLineFault(
  { cause, leg = '', cutouts = [], at = 0, most = 0 }: LineFault,
  language: Language,
  showLength: (length: number) => string,
): string {
  const { lineFaults: words, locale } = COMMON[language];
  const [cutout = '', other = ''] = cutouts.map(({ name, number }) => words.cutout(name, number));
  const limit = cause === 'too-many-metres' ? toMm(most) / 1000 : most;
  return words.causes({ leg, cutout, other, at: showLength(at), most: limit.toLocaleString(locale) })[cause];
}
