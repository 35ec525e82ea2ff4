/** A name on one line. Line breaks and control characters would upset a page or a file, and loose accents print badly. */
export const tidy = (text: string): string =>
  text
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
