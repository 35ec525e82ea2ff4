import { span } from './paper-figures.ts';

const MOST_SPANS = 3;

/** "2", or "2–4, 7". A long list is cut short with `andMore`. */
export function spansOf(numbers: number[], andMore: string): string {
  const firsts = numbers.filter((number, index) => numbers[index - 1] !== number - 1);
  const lasts = numbers.filter((number, index) => numbers[index + 1] !== number + 1);
  const spans = firsts.map((first, index) => span(first, lasts[index]));
  return spans.slice(0, MOST_SPANS).join(', ') + (spans.length > MOST_SPANS ? ` ${andMore}` : '');
}
