import { fold } from './search.ts';

/** A code's letters and digits, and the places between them that hold a mark of any kind. */
interface Outline {
  characters: string;
  marks: number[];
}

function outlineOf(code: string): Outline {
  const parts = fold(code).match(/[\p{L}\d]+/gu) ?? [];
  let place = 0;
  return { characters: parts.join(''), marks: parts.slice(0, -1).map(({ length }) => (place += length)) };
}

const isWithin = (a: Outline, b: Outline): boolean => a.marks.every((place) => b.marks.includes(place));

/** A mark may be another or missing, as a dead key's is. It may not move: "1-23" is not "12-3". */
const isAlike = (a: Outline, b: Outline): boolean =>
  a.characters !== '' && a.characters === b.characters && (isWithin(a, b) || isWithin(b, a));

/**
 * What a scanner may have meant. It presses the keys of its own layout, so where that has a mark, the computer's may
 * have a letter: ":" arrives as "Ç" under ABNT2, and "-" as "ß" on a German keyboard.
 */
export const readingsOf = (scanned: string): string[] => [scanned, scanned.replace(/(?![a-z])\p{L}/giu, '-')];

/** Those of `codes` that differ from what was scanned only in case, accents or marks. */
export function codesLike(scanned: string, codes: readonly string[]): string[] {
  const readings = readingsOf(scanned).map(outlineOf);
  return codes.filter((code) => {
    const outline = outlineOf(code);
    return readings.some((reading) => isAlike(reading, outline));
  });
}
