import type { Language } from '../domain/language.ts';
import type { PartName } from '../domain/tops/parts.ts';
import { legLetter, cornerOf, letterOf, returnsOf, type Top, type Way } from '../domain/tops/top.ts';
import { tops as en } from './en/tops.ts';
import { tops as pt } from './pt/tops.ts';

export const TOP_WORDS: Record<Language, typeof en> = { en, 'pt-BR': pt };

/** "Top A+B", "Splash back 2". */
export function partName(top: Top, name: PartName, language: Language): string {
  const words = TOP_WORDS[language];
  const stem =
    name.kind === 'top'
      ? [words.top, name.legs.map((leg) => legLetter(top, leg)).join('+')]
      : [words.additions[name.kind], words.sides[name.side]];
  return [...stem, name.number].filter(Boolean).join(' ');
}

/** "Leg A runs through · Seam in A at 1500 mm". */
export function wayName(top: Top, way: Way, language: Language, showLength: (length: number) => string): string {
  const [words, returns] = [TOP_WORDS[language], returnsOf(top)];
  const corners = returns.flatMap((name) => {
    const corner = cornerOf(way, name);
    if (corner === 'whole') return [];
    const [through, other] = (corner === 'main' ? (['main', name] as const) : ([name, 'main'] as const)).map((leg) =>
      letterOf(top, leg),
    );
    return returns.length > 1 ? words.runsThrough(through, other) : words.legRunsThrough(through);
  });
  const seams = way.seams.map(({ leg, at }) => words.seamAt(legLetter(top, leg), showLength(at)));
  return [...corners, ...seams].join(' · ') || words.inOnePiece;
}
