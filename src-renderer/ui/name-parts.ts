export interface NamePart {
  text: string;
  /** It is a figure, or tells the name from another that begins alike, so it is the last to be shortened. */
  isTelling: boolean;
}

const wordsOf = (name: string): string[] => name.trim().match(/[^\s_/-]+[\s_/-]*|[\s_/-]+/g) ?? [];
const isSameWord = (a: string, b = ''): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();

/** "Calacatta Gold 2cm" among "Calacatta Gold 3cm" is "Calacatta Gold " and a telling "2cm". */
export function nameParts(name: string, among: readonly string[]): NamePart[] {
  const words = wordsOf(name);
  const forks = new Set(among.map(wordsOf).map((other) => words.findIndex((word, at) => !isSameWord(word, other[at]))));
  const parts: NamePart[] = [];
  for (const [at, text] of words.entries()) {
    // Names that differ in their first word are told apart by how they begin.
    const [last, isTelling] = [parts.at(-1), at > 0 && (forks.has(at) || /\d/.test(text))];
    if (last && !last.isTelling && !isTelling) last.text += text;
    else parts.push({ text, isTelling });
  }
  return parts;
}
