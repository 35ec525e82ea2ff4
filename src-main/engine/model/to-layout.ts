import { usableBox } from '../../domain/job/job.ts';
import { layOut } from '../../domain/plan/lay-out.ts';
import type { Layout } from '../../domain/plan/plan.ts';
import type { Problem } from './problem.ts';
import type { Pattern } from './solution.ts';

/** A pattern in the job's terms, with its cuts. Null if the saw cannot cut it. */
export function toLayout({ job, items, bins, unit }: Problem, { bin, spots, notation }: Pattern): Layout | null {
  const { stock, pin } = bins[bin];
  if (pin) return pin;
  const origin = usableBox(job, stock);
  const placements = spots
    .flatMap(({ item, x, y, turned, halfTurn, length }) =>
      items[item].members.map((member) => ({
        piece: member.piece.id,
        x: origin.x + x * unit + member.x,
        y: origin.y + y * unit + member.y,
        rotated: turned,
        ...(halfTurn && { halfTurn }),
        ...(member.piece.lengths && { length: (length ?? items[item].length) * unit - job.saw.kerf }),
      })),
    )
    .sort((a, b) => a.y - b.y || a.x - b.x);
  const layout = layOut(job, stock.id, placements);
  return layout && notation ? { ...layout, notation } : layout;
}
