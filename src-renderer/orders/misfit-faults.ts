import { finishedEdges } from '../../src-main/domain/records/edges.ts';
import { setSize, type LineSet, type Spacing } from '../../src-main/domain/records/line-sets.ts';
import { misfitFinder, type Misfit, type OrderedPiece } from '../../src-main/domain/records/misfit.ts';
import type { OrderLine } from '../../src-main/domain/records/order.ts';
import { leftToPlan, type OrderProgress } from '../../src-main/domain/records/progress.ts';
import type { Material } from '../../src-main/domain/records/yard.ts';
import { t } from '../text/index.ts';
import type { Fault } from '../ui/grid/columns.ts';
import { perRow } from '../ui/grid/per-row.ts';
import { describeMisfit } from './misfit-words.ts';
import { asTop } from './new-lines.ts';

/** The cell that would cure it. */
function columnOf(misfit: Misfit): string {
  if (misfit.cause === 'no-stock') return 'material';
  return misfit.cause === 'vein' ? 'vein' : misfit.cause === 'allowance' ? 'edges' : misfit.side;
}

/** Warnings and no more: the stone may well be on its way. Pieces that are planned or cut have found theirs. */
export function misfitFaults(
  materials: readonly Material[],
  saw: Spacing & { trim: number },
  progress: OrderProgress,
): { ofLine(line: OrderLine): Fault[]; ofSet(set: LineSet): Fault[]; isTooLong(line: OrderLine): boolean } {
  const finderOf = perRow((material: Material) => misfitFinder(material, saw));

  function misfitOf(line: OrderLine, piece: OrderedPiece): { misfit: Misfit; material: Material } | undefined {
    const material = materials.find(({ id }) => id === line.materialId);
    const misfit = material && leftToPlan(progress, line) > 0 && finderOf(material)(piece);
    return misfit ? { misfit, material } : undefined;
  }

  function faultsOf(line: OrderLine, piece: OrderedPiece): Fault[] {
    const found = misfitOf(line, piece);
    return found
      ? [{ column: columnOf(found.misfit), message: describeMisfit(found.misfit, found.material), warning: true }]
      : [];
  }

  /** A seam would cure it: it fits no slab, while a square of its depth does. */
  function isTooLong(line: OrderLine): boolean {
    const found = line.top || line.amount ? undefined : misfitOf(line, line);
    if (found?.material.kind !== 'slab' || found.misfit.cause === 'no-stock') return false;
    const { width } = asTop(line);
    return !misfitOf(line, { ...line, length: width, width });
  }

  function setFaults(set: LineSet): Fault[] {
    const [size, { line }] = [setSize(set, saw), set[0]];
    return (size ? faultsOf(line, { ...size, edges: [], followVein: true }) : [])
      .filter(({ column }) => column !== 'material')
      .map((fault) => ({ ...fault, column: 'set', message: t.orders.misfit.ofSet(fault.message) }));
  }

  /** Sets are found anew at each keystroke, but one whose lines are the same has the same size. */
  const known = new WeakMap<OrderLine, { set: LineSet; faults: Fault[] }>();
  return {
    isTooLong,
    ofLine(line) {
      const length = line.amount?.by === 'length' ? line.amount.least : line.length;
      return faultsOf(line, { ...line, length, edges: finishedEdges(line) });
    },
    ofSet(set) {
      const last = known.get(set[0].line);
      if (last?.set.length === set.length && last.set.every(({ line }, at) => line === set[at].line))
        return last.faults;
      const faults = setFaults(set);
      known.set(set[0].line, { set, faults });
      return faults;
    },
  };
}
