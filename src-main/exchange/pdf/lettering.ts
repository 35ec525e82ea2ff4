import { tidy } from '../tidy.ts';

/** Nearly all text is of these letters, which the font has. */
const PLAIN = /^[\x20-\x7e\xa1-\xac\xae-\xff–’…]*$/;
/** All that has no shape, but for the mark that keeps two Persian letters apart. */
const INVISIBLE = /(?!\u200c)\p{Default_Ignorable_Code_Point}/gu;
const LACKING = '\0';

/** Puts a notice in place of each stretch of letters that the font lacks, which would print as empty boxes. */
export function printable(text: string, hasGlyph: (codePoint: number) => boolean, notice: string): string {
  if (PLAIN.test(text)) return text;
  return tidy(text.replace(INVISIBLE, ''))
    .replace(/[^ ]/gu, (letter) => (hasGlyph(letter.codePointAt(0) ?? 0) ? letter : LACKING))
    .replace(new RegExp(`${LACKING}( ?${LACKING})*`, 'g'), notice);
}

const LETTER = String.raw`(?=\p{L})[\p{scx=Hebrew}\p{scx=Arabic}\p{scx=Nko}]`;
const WORD = String.raw`(?:${LETTER}[\p{M}\u200c]*)+`;
/** From a right-to-left word up to the next word of another script, or the next fact. */
const STRETCH = new RegExp(String.raw`(${WORD}(?:[^\p{L}·]*${WORD})*(?:[^\p{L}·]*[\p{Nd})\]])?)`, 'u');
const PART = new RegExp(String.raw`${WORD}|\p{Nd}+(?:[.,:/-]\p{Nd}+)*|.`, 'gu');
const MIRRORED: Partial<Record<string, string>> = { '(': ')', ')': '(', '[': ']', ']': '[', '<': '>', '>': '<' };

/**
 * A line's parts from left to right, to be set one by one. The PDF library turns a right-to-left word round, but
 * leaves the words in the wrong order, and would turn a number round with the word that it touches.
 */
export function leftToRight(line: string): string[] {
  if (PLAIN.test(line)) return [line];
  const turned = (stretch: string): string[] =>
    (stretch.match(PART) ?? [])
      .reverse()
      .flatMap((part) => (/^\p{Nd}/u.test(part) ? [...part] : (MIRRORED[part] ?? part)));
  return line
    .split(STRETCH)
    .flatMap((part, index) =>
      index % 2 === 0 ? part.split(/(?<=\P{ASCII})(?=\p{Nd})|(?<=\p{Nd})(?=\P{ASCII})/u) : turned(part),
    )
    .filter(Boolean);
}
