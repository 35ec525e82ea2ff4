import { AS_INSTALLED } from './line-sets.ts';
import { distinct, sum } from '../lists.ts';
import { isBlankLine, lineKind, lineProblems, type MaterialKinds, type Order, type OrderLine } from './order.ts';
import { leftToPlan, orderFigures, touchedLines, type OrderProgress } from './progress.ts';
import type { OrderSummary } from './queries.ts';
import { setProblems } from './set-problems.ts';

/** An order as lists show it. */
export function summarise(order: Order, materials: MaterialKinds, progress: OrderProgress): OrderSummary {
  const { id, number, customer, due, lines } = order;
  const planned = new Set(touchedLines(lines, progress).filter((line) => leftToPlan(progress, line) === 0));
  const isOpen = (line: OrderLine): boolean => !isBlankLine(line) && !planned.has(line);
  return {
    ...{ id, number, customer, due },
    ...orderFigures(order, progress),
    problems:
      sum(lines, (line) => lineProblems(line, materials).length) + setProblems(lines, materials, AS_INSTALLED).length,
    kinds: distinct(lines.filter(isOpen).map((line) => lineKind(line, materials))).flatMap((kind) => kind ?? []),
  };
}
