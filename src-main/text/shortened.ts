/** Longer than any name that the app puts together from what was typed. */
const LONGEST_NAME = 500;

/** A text of at most so many letters, which ends in an ellipsis if it was longer. Its whole length is never read. */
export function shortened(text: string, most = LONGEST_NAME): string {
  if (text.length <= most) return text;
  const letters = [...text.slice(0, 2 * most + 1)];
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : text;
}
