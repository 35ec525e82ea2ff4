import { area } from '../../domain/geometry.ts';
import { takeExcerpt, withPatterns } from '../excerpt.ts';
import { sizeOf, type Pattern } from '../solution.ts';
import type { Task } from '../task.ts';
import { cheapen } from './cheapen.ts';
import { Workshop } from './sheet.ts';
import { T } from '../tune.ts';

export async function improveSlabs({ problem, best, random, budget: whole }: Task): Promise<void> {
  const shop = new Workshop(problem, random);
  const waste = (pattern: Pattern): number => 1 - sizeOf(problem, pattern) / area(problem.bins[pattern.bin].stock);
  const budget = whole.until(() => best.isSettled);
  let rounds = T('R0', 20);
  while (!budget.isOver() && best.solution.length > 0) {
    const { cost } = best.figures;
    const excerpt = takeExcerpt(problem, best.solution, 100, waste, random);
    const patterns = cheapen(
      shop,
      excerpt,
      rounds,
      budget.until(() => best.figures.cost < cost),
    );
    if (patterns) best.offer(withPatterns(excerpt, patterns));
    else rounds = Math.min(T('RMAX', 1000), rounds * T('RG', 1.5));
  }
}
