import { setSize, type LineSet, type Spacing } from '../../src-main/domain/records/line-sets.ts';
import { misfitFinder, type Misfit, type OrderedPiece } from '../../src-main/domain/records/misfit.ts';
import type { OrderLine } from '../../src-main/domain/records/order.ts';
import { leftToPlan, type OrderProgress } from '../../src-main/domain/records/progress.ts';
import type { Material } from '../../src-main/domain/records/yard.ts';
import { t } from '../text/index.ts';
import type { Fault } from '../ui/grid/columns.ts';
import { perRow } from '../ui/grid/per-row.ts';
import { describeMisfit } from './misfit-words.ts';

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
): { ofLine(line: OrderLine): Fault[]; ofSet(set: LineSet): Fault[] } {
  const finderOf = perRow((material: Material) => misfitFinder(material, saw));

  function faultsOf(line: OrderLine, piece: OrderedPiece): Fault[] {
    const material = materials.find(({ id }) => id === line.materialId);
    const misfit = material && leftToPlan(progress, line) > 0 && finderOf(material)(piece);
    return misfit ? [{ column: columnOf(misfit), message: describeMisfit(misfit, material), warning: true }] : [];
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
    ofLine: (line) => faultsOf(line, line),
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
