import { boundByWeight } from '../bounds/cover.ts';
import { generateColumns } from '../master/columns.ts';
import { dive } from '../master/dive.ts';
import { loadHighs } from '../master/highs.ts';
import { Master } from '../master/master.ts';
import { planGreedily } from '../one-by-one.ts';
import { wholeNeed } from '../solution.ts';
import type { Task } from '../task.ts';
import { RollGenerator } from './roll-generator.ts';

export async function improveRolls({ problem, best, random, budget: whole }: Task): Promise<void> {
  if (best.isSettled) return;
  const budget = whole.until(() => best.isSettled);
  const generator = new RollGenerator(problem);
  const master = new Master(await loadHighs(), problem);
  try {
    for (const { pattern } of best.solution) master.add(pattern);
    const need = wholeNeed(problem);
    generateColumns({
      master,
      generator,
      need,
      budget,
      onWeighing: (weighing) => (best.prove({ leastCost: boundByWeight(problem, weighing) }), false),
    });
    for (let round = 0; !budget.isOver(); round++) {
      best.offer(
        dive({
          master,
          generator,
          need,
          budget,
          random,
          noise: round === 0 ? 0 : 0.5,
          onStep: (fixed, left) => (best.offer([...fixed, ...planGreedily(problem, generator, left)]), true),
        }),
      );
    }
  } finally {
    master.dispose();
  }
}
