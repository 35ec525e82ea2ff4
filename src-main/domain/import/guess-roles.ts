import type { Kind } from '../job/job.ts';
import { leastBy } from '../lists.ts';
import { isCount, mostly } from './header-roles.ts';
import { looksLikeLength, roughNumber, splitSize } from './numbers.ts';
import type { ListType, Role } from './roles.ts';
import { textOf, type TableCell } from './table.ts';

/** Whole numbers up to this may as well be quantities as sides. */
const FEW = 30;
const THICKNESSES = [12, 15, 16, 18, 19, 20, 25, 30, 40];

export const isSerial = (cells: TableCell[]): boolean =>
  cells.length > 2 && cells.every((cell, index) => roughNumber(cell) === index + 1);

const areFew = (cells: TableCell[]): boolean => mostly(cells, (cell) => isCount(cell) && roughNumber(cell) <= FEW);
const largest = (cells: TableCell[]): number => Math.max(...cells.map((cell) => roughNumber(cell) || 0));

const isNought = (cell: TableCell): boolean => textOf(cell) === '0';
const mayBeQuantities = (cells: TableCell[]): boolean =>
  cells.every((cell) => isCount(cell) && roughNumber(cell) < 100) &&
  cells.some((cell) => !THICKNESSES.includes(roughNumber(cell))) &&
  cells.some((cell, index) => roughNumber(cell) !== index + 1);
const isBinary = (cells: TableCell[] = []): boolean =>
  cells.length > 0 && cells.every((cell) => /^[01]$/.test(textOf(cell)));

/** Noughts and ones mark edges or the vein. Ones alone are quantities, unless they stand among such marks or other counts. */
const isFlag = (samples: TableCell[][], column: number, hasOtherCount: boolean): boolean =>
  isBinary(samples[column]) &&
  (hasOtherCount || samples[column].some(isNought) || isBinary(samples[column - 1]) || isBinary(samples[column + 1]));

/** Roles by what the columns hold, for cells with no header. `isClear`: no other reading is likely. */
export function guessRoles(
  samples: TableCell[][],
  type: ListType,
  kind: Kind | undefined,
): { roles: Map<Role, number>; isClear: boolean } {
  const roles = new Map<Role, number>();
  const filled = samples.flatMap((cells, column) => (cells.length > 0 ? column : []));
  const size = filled.find((column) => mostly(samples[column], splitSize));
  const isNumeric = (column: number): boolean =>
    samples[column].filter((cell) => looksLikeLength(cell) || isCount(cell)).length * 2 >= samples[column].length;
  let numeric = filled.filter(isNumeric);
  const [name, material] = filled.filter((column) => column !== size && !numeric.includes(column));
  if (name !== undefined) roles.set(type === 'pieces' ? 'label' : 'code', name);
  if (material !== undefined) roles.set('material', material);

  const figures = numeric.filter((column) => !isBinary(samples[column]));
  const isLoneLength = !kind && figures.length === 1 && !areFew(samples[figures[0]]);
  const sides = size !== undefined ? 0 : kind === 'roll' || numeric.length === 1 || isLoneLength ? 1 : 2;
  const least = leastBy(figures, (column) => largest(samples[column]));
  const hasOtherCount = figures.length > sides && mayBeQuantities(samples[least ?? 0]);
  // A side may be 1 m.
  const flags = figures.length < sides ? [] : numeric.filter((column) => isFlag(samples, column, hasOtherCount));
  numeric = numeric.filter((column) => !flags.includes(column));
  if (numeric.length > sides + 1 && isSerial(samples[numeric[0]])) numeric = numeric.slice(1);
  const counts = numeric.filter((column) => mostly(samples[column], isCount));
  // How many edges of a side are finished is 0, 1 or 2, but a list seldom asks for none of a piece.
  const wanted = counts.filter((column) => !samples[column].some(isNought) && areFew(samples[column]));
  const likely = wanted.length > 0 && numeric.length > sides + 1 ? wanted : counts;
  const quantity = numeric.length > sides ? leastBy(likely, (column) => largest(samples[column])) : undefined;
  const [first, second, third] = numeric.filter((column) => column !== quantity);
  if (quantity !== undefined) roles.set('quantity', quantity);
  if (size !== undefined) roles.set('size', size);
  if (sides > 0 && first !== undefined) roles.set('length', first);
  if (sides > 1 && second !== undefined) roles.set('width', second);
  const spare = [first, second, third][sides];
  if (type === 'stock' && spare !== undefined) roles.set('cost', spare);

  const sideMayBeCount = [first, second]
    .slice(0, sides)
    .some((column) => column !== undefined && areFew(samples[column]));
  const isQuantityPlain = quantity === undefined || quantity === numeric.at(-1) || areFew(samples[quantity]);
  // In the grid's own order, small whole sides such as inches are no cause for doubt.
  const isGridOrder = kind !== undefined && (quantity === undefined || quantity === numeric.at(-1));
  return {
    roles,
    isClear: spare === undefined && flags.length === 0 && isQuantityPlain && (isGridOrder || !sideMayBeCount),
  };
}
