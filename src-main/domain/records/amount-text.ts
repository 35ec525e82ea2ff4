// An amount as it is typed in place of a quantity: "60 m + 5 %", "40 m² + 10 %".
import { fromMm, MAX_LENGTH_MM } from '../measures/length.ts';
import { LENGTH_OF, type Notation } from '../measures/units.ts';
import { AMOUNT_LIMITS, type Amount } from './amount.ts';

export type Measure = 'm' | 'ft';

/** An amount but for its shortest length, which no quantity states. */
export type TypedAmount = Omit<Amount & { by: 'length' }, 'least'> | (Amount & { by: 'area' });

/** Three decimals would look like a thousands mark. */
const FIGURE = String.raw`\d+(?:[.,]\d{0,2})?`;
const MEASURES: [RegExp, Measure, Amount['by']][] = [
  [/^(m|ml|lm|met(re|er|ro)s?)$/, 'm', 'length'],
  [/^(m2|sqm)$/, 'm', 'area'],
  [/^(ft|lf|feet|')$/, 'ft', 'length'],
  [/^(ft2|sqft|sf)$/, 'ft', 'area'],
];
/** What follows the plus may still be being typed. */
const TYPED = new RegExp(String.raw`^(${FIGURE}) ?([a-z'][a-z .]*2?) ?(?:\+ ?(?:(${FIGURE}) ?%?)?)?$`);

export const measureIn = ({ unit }: Pick<Notation, 'unit'>): Measure => (unit === 'in' ? 'ft' : 'm');

/** Of one metre or foot, in lengths; of one square, in m². */
export const worthOf = (measure: Measure, by: Amount['by']): number =>
  by === 'length' ? LENGTH_OF[measure] : (LENGTH_OF[measure] / LENGTH_OF.m) ** 2;

export const MOST_OF = { length: fromMm(MAX_LENGTH_MM), area: AMOUNT_LIMITS.area };

/** NaN for any other text. */
export const readFigure = (text: string): number =>
  new RegExp(`^${FIGURE}$`).test(text.trim()) ? Number(text.replace(',', '.')) : NaN;

export const showFigure = (figure: number, { decimalMark }: Notation): string =>
  String(Number(figure.toFixed(2))).replace('.', decimalMark);

export function readAmount(text: string): TypedAmount | null {
  const parts = TYPED.exec(text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim());
  const found = parts && MEASURES.find(([pattern]) => pattern.test(parts[2].replace(/[ .]/g, '')));
  if (!parts || !found) return null;
  const [, measure, by] = found;
  const [size, extra] = [readFigure(parts[1]) * worthOf(measure, by), readFigure(parts[3] ?? '0')];
  if (size === 0 || size > MOST_OF[by] || extra > AMOUNT_LIMITS.extra) return null;
  return by === 'length' ? { by, total: Math.round(size), extra } : { by, area: size, extra };
}

/** In the shop's measure, unless it is a round figure only in the other. */
export function showAmount(amount: TypedAmount, notation: Notation): string {
  const figureIn = (own: Measure): number =>
    (amount.by === 'length' ? amount.total : amount.area) / worthOf(own, amount.by);
  const isRound = (own: Measure): boolean => Math.abs(figureIn(own) - Number(figureIn(own).toFixed(2))) < 1e-5;
  const measure = [measureIn(notation), 'm' as const, 'ft' as const].find(isRound) ?? measureIn(notation);
  const size = `${showFigure(figureIn(measure), notation)} ${measure}${amount.by === 'area' ? '²' : ''}`;
  return amount.extra > 0 ? `${size} + ${showFigure(amount.extra, notation)} %` : size;
}
