import { cutSize } from '../../src-main/domain/records/edges.ts';
import { faultAt, faultsOfLine } from '../../src-main/domain/records/line-faults.ts';
import { isBlankLine, lineKind, lineProblems, type OrderLine } from '../../src-main/domain/records/order.ts';
import { hasAny, leftToPlan, progressOf, type OrderProgress } from '../../src-main/domain/records/progress.ts';
import type { Settings } from '../../src-main/domain/records/settings.ts';
import type { Material } from '../../src-main/domain/records/yard.ts';
import { shapeOf } from '../../src-main/domain/tops/top.ts';
import { describeProblem, staysOutOfSets, type Memberships } from '../matching/order-sets.ts';
import SetCell from '../matching/SetCell.svelte';
import { format, t } from '../text/index.ts';
import { faultOf, quantityColumn, sideColumn, sizeWidths, titleWidth } from '../ui/grid/cell-text.ts';
import type { Fault, GridModel, ShownColumn, TextColumn } from '../ui/grid/columns.ts';
import { isOddSide } from '../ui/grid/odd-size.ts';
import { perRow } from '../ui/grid/per-row.ts';
import { outcomeOf } from './amount-words.ts';
import EdgesCell from './EdgesCell.svelte';
import { copiedQuantity, EDGES_TEXT, pasteRemark, showQuantity, typeQuantity } from './line-texts.ts';
import { describeFault } from './line-words.ts';
import { misfitFaults } from './misfit-faults.ts';
import { newRow, ofMaterial } from './new-lines.ts';
import { progressWords } from './order-words.ts';
import { surplusFaults } from './surplus-faults.ts';
import type { TopChecker } from './tops/top-checks.ts';

interface Surroundings {
  materials: Material[];
  saw: Pick<Settings, 'kerf' | 'trim' | 'edgeAllowance'>;
  progress: OrderProgress;
  /** Some line is by the metre or by area, and its quantity needs room. */
  hasAmounts: boolean;
  checkTop: TopChecker;
  /** Asked when needed, so that the model outlives a keystroke. */
  memberships(): Memberships;
  /** Shows the dialog of a top or of an amount. */
  open(line: OrderLine): void;
  split(line: OrderLine): void;
}

const AMOUNT_WIDTH = 116;

export function pieceGrid(surroundings: Surroundings): GridModel<OrderLine> {
  const { materials, saw, progress, hasAmounts, checkTop, memberships, open, split } = surroundings;
  const { edgeAllowance } = saw;
  const misfits = misfitFaults(materials, saw, progress);
  const isFromSlab = (line: OrderLine): boolean => lineKind(line, materials) !== 'roll';

  function lock(line: OrderLine): string | undefined {
    const stage = (['cut', 'planned'] as const).find((own) => hasAny(progressOf(progress, line), own));
    return stage && t.orders.locked[stage];
  }

  const maySplit = (line: OrderLine): boolean => misfits.isTooLong(line) && !lock(line) && !memberships().has(line.id);

  function sizeToCut(line: OrderLine): string {
    const { length, width, edges, top, amount } = line;
    if (top) return t.topEditor.shapes[shapeOf(top)];
    if (amount) return outcomeOf(line, amount, lineKind(line, materials) ?? 'slab').brief;
    if (maySplit(line)) return t.topEditor.split.action;
    if (edges.length === 0 || !isFromSlab(line) || typeof length !== 'number' || typeof width !== 'number') return '';
    return format.size('slab', cutSize({ length, width }, edges, edgeAllowance));
  }

  /** A top that is all planned has found its stone, whatever the yard holds now. */
  function topFaults(line: OrderLine): Fault[] {
    if (lock(line) && leftToPlan(progress, line) === 0) return [];
    const { problems, warnings } = checkTop(line);
    return [...problems, ...warnings].map((message, index) => ({
      column: 'cut',
      message,
      warning: index >= problems.length,
    }));
  }

  function sizeFaults(line: OrderLine): Fault[] {
    if (line.top) return topFaults(line);
    const faults = faultsOfLine(line, materials);
    if (faults.length > 0)
      return faults.map((fault) => ({ column: faultAt(0, fault).column, message: describeFault(fault) }));
    return misfits.ofLine(line);
  }

  const cellFaults = perRow((line: OrderLine): Fault[] => [
    ...lineProblems(line, materials).map((problem) => faultOf(problem, line)),
    ...surplusFaults(progress, line),
    ...sizeFaults(line),
  ]);

  const plainQuantity = quantityColumn<OrderLine>((line) => (isBlankLine(line) ? '' : '1'));
  const setQuantity = (line: OrderLine, text: string): boolean => typeQuantity(line, text, !!lock(line));
  const quantity: TextColumn<OrderLine> = {
    ...plainQuantity,
    ...(hasAmounts && { width: AMOUNT_WIDTH, takesWords: true }),
    get: showQuantity,
    set: setQuantity,
    text: { get: copiedQuantity, set: setQuantity },
  };

  /** Those that no other row has a part in. */
  const ownFaults = perRow((line: OrderLine): Fault[] => {
    const { parted } = progressOf(progress, line);
    const warnings = parted ? [{ column: 'set', message: t.matching.parted(parted), warning: true }] : [];
    return [...cellFaults(line), ...warnings];
  });

  /** Until a plan is released every row would say "Waiting", and labels and materials need the room. */
  const hasProgress = Object.keys(progress).length > 0;
  /** Sides in inches and amounts take room, which the names give up if they must. */
  const isTight = hasAmounts || format.notation.unit === 'in';
  const progressColumn: ShownColumn<OrderLine> = {
    key: 'progress',
    type: 'shown',
    title: t.orders.progress,
    width: 104,
    get: (line) => (isBlankLine(line) ? '' : progressWords(progress, line)),
  };

  return {
    columns: [
      {
        key: 'label',
        type: 'text',
        title: t.orders.label,
        width: isTight ? 82 : 100,
        roomy: 100,
        grow: true,
        get: (line) => line.label,
        set: (line, text) => (line.label = text),
      },
      sideColumn('length'),
      { ...sideColumn('width'), applies: isFromSlab },
      {
        key: 'cut',
        type: 'shown',
        title: t.orders.cutSize,
        ...sizeWidths(),
        isFigure: true,
        get: sizeToCut,
        hint: t.topEditor.openHint,
        link: (line) => (line.top || line.amount ? () => open(line) : maySplit(line) ? () => split(line) : undefined),
      },
      quantity,
      {
        key: 'material',
        type: 'choice',
        title: t.grid.columns.material,
        width: isTight ? 128 : 150,
        roomy: 150,
        grow: true,
        locks: true,
        options: materials.map(({ id, name }) => ({ value: id, label: name || t.stock.unnamed })),
        get: (line) => line.materialId,
        set: (line, id) => Object.assign(line, ofMaterial(id, materials)),
      },
      {
        key: 'vein',
        type: 'check',
        title: t.orders.followVein,
        heading: t.grid.headings.vein,
        hint: t.orders.veinHint,
        width: 42,
        locks: true,
        applies: isFromSlab,
        get: (line) => line.followVein,
        set: (line, checked) => (line.followVein = checked),
      },
      {
        key: 'edges',
        type: 'custom',
        title: t.orders.edges.title,
        hint: ({ top }) =>
          top ? t.topEditor.openHint : t.orders.edges.hint(format.exactWithUnit(edgeAllowance, 'fine')),
        width: 58,
        locks: true,
        applies: isFromSlab,
        cell: EdgesCell,
        text: EDGES_TEXT,
      },
      {
        key: 'set',
        type: 'custom',
        title: t.grid.columns.set,
        hint: t.matching.hint,
        width: Math.max(42, titleWidth(t.grid.columns.set) - 8),
        applies: (line) => (isFromSlab(line) && !staysOutOfSets(line)) || memberships().has(line.id),
        cell: SetCell,
      },
      ...(hasProgress ? [progressColumn] : []),
    ],
    spare: {
      isBlank: isBlankLine,
      newRow: (id, above) => newRow(id, above, materials),
    },
    faults(line) {
      const { set, problem } = memberships().get(line.id) ?? {};
      if (set && staysOutOfSets(line)) {
        const message = describeFault({ cause: line.top ? 'top-in-set' : 'metres-in-set' });
        return [...cellFaults(line), { column: 'set', message }];
      }
      if (problem) return [...cellFaults(line), { column: 'set', message: describeProblem(problem) }];
      return set?.[0].line === line ? [...ownFaults(line), ...misfits.ofSet(set)] : ownFaults(line);
    },
    isOddSize: (line, column) => isOddSide(line, column, lineKind(line, materials)),
    remark: pasteRemark,
    lock,
  };
}
