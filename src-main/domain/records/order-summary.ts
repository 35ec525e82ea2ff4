import { lineFaults, type LineProblem } from './line-faults.ts';
import { AS_INSTALLED, type Spacing } from './line-sets.ts';
import { distinct } from '../lists.ts';
import { isBlankLine, lineKind, orderProblems, type MaterialKinds, type Order, type OrderLine } from './order.ts';
import { leftToPlan, orderFigures, touchedLines, type OrderProgress } from './progress.ts';
import type { OrderSummary } from './queries.ts';
import { setProblems } from './set-problems.ts';

/** All that keeps an order from being planned, and shows without the stock. */
export const allProblems = (order: Order, materials: MaterialKinds, spacing: Spacing): LineProblem[] => [
  ...orderProblems(order, materials),
  ...lineFaults(order.lines, materials),
  ...setProblems(order.lines, materials, spacing),
];

/** An order as lists show it. */
export function summarise(order: Order, materials: MaterialKinds, progress: OrderProgress): OrderSummary {
  const { id, number, customer, due, lines } = order;
  const planned = new Set(touchedLines(lines, progress).filter((line) => leftToPlan(progress, line) === 0));
  const isOpen = (line: OrderLine): boolean => !isBlankLine(line) && !planned.has(line);
  return {
    ...{ id, number, customer, due },
    ...orderFigures(order, progress),
    problems: allProblems(order, materials, AS_INSTALLED).length,
    kinds: distinct(lines.filter(isOpen).map((line) => lineKind(line, materials))).flatMap((kind) => kind ?? []),
  };
}
