/** No script piles more on one letter, and thousands overflow the stack of the code that sets type. */
const SURPLUS_MARKS = /(\p{M}{30})\p{M}+/gu;

/** A name on one line. Line breaks and control characters would upset a page or a file, and loose accents print badly. */
export const tidy = (text: string): string =>
  text
    .replace(SURPLUS_MARKS, '$1')
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
