import { cutSize, EDGES } from '../../src-main/domain/records/edges.ts';
import { isBlankLine, lineKind, lineProblems, type OrderLine } from '../../src-main/domain/records/order.ts';
import { progressOf, type OrderFigures, type OrderProgress } from '../../src-main/domain/records/progress.ts';
import type { Settings } from '../../src-main/domain/records/settings.ts';
import type { Material } from '../../src-main/domain/records/yard.ts';
import { describeProblem, type Memberships } from '../matching/order-sets.ts';
import SetCell from '../matching/SetCell.svelte';
import { format, t } from '../text/index.ts';
import { faultOf, quantityColumn, sideColumn, sizeWidths, titleWidth } from '../ui/grid/cell-text.ts';
import type { Fault, GridModel, ShownColumn, TextForm } from '../ui/grid/columns.ts';
import { isOddSide } from '../ui/grid/odd-size.ts';
import { perRow } from '../ui/grid/per-row.ts';
import EdgesCell from './EdgesCell.svelte';
import { misfitFaults } from './misfit-faults.ts';
import { surplusFaults } from './surplus-faults.ts';

interface Surroundings {
  materials: Material[];
  saw: Pick<Settings, 'kerf' | 'trim' | 'edgeAllowance'>;
  progress: OrderProgress;
  figuresOf(line: OrderLine): OrderFigures;
  /** Asked when needed, so that the model outlives a keystroke. */
  memberships(): Memberships;
}

/** The keys that finish the edges, as in "TB". */
const EDGE_LETTERS: TextForm<OrderLine> = {
  get: ({ edges }) => edges.map((edge) => t.orders.edges.keys[edge].toUpperCase()).join(''),
  set(line, text) {
    const letters = text.toLowerCase().replace(/[\s,]/g, '');
    line.edges = EDGES.filter((edge) => letters.includes(t.orders.edges.keys[edge]));
    return line.edges.length === letters.length;
  },
};

export function pieceGrid({ materials, saw, progress, figuresOf, memberships }: Surroundings): GridModel<OrderLine> {
  const { edgeAllowance } = saw;
  const misfits = misfitFaults(materials, saw, progress);
  const isFromSlab = (line: OrderLine): boolean => lineKind(line, materials) !== 'roll';
  const ofMaterial = (materialId: number | null): Pick<OrderLine, 'materialId' | 'followVein'> => ({
    materialId,
    followVein: materials.find(({ id }) => id === materialId)?.veined ?? false,
  });

  function sizeToCut(line: OrderLine): string {
    const { length, width, edges } = line;
    if (edges.length === 0 || !isFromSlab(line) || typeof length !== 'number' || typeof width !== 'number') return '';
    return format.size('slab', cutSize({ length, width }, edges, edgeAllowance));
  }

  const cellFaults = perRow((line: OrderLine): Fault[] => [
    ...lineProblems(line, materials).map((problem) => faultOf(problem, line)),
    ...surplusFaults(progress, line),
    ...misfits.ofLine(line),
  ]);

  /** Those that no other row has a part in. */
  const ownFaults = perRow((line: OrderLine): Fault[] => {
    const { parted } = progressOf(progress, line);
    const warnings = parted ? [{ column: 'set', message: t.matching.parted(parted), warning: true }] : [];
    return [...cellFaults(line), ...warnings];
  });

  /** Until a plan is released every row would say "Waiting", and labels and materials need the room. */
  const hasProgress = Object.keys(progress).length > 0;
  const progressColumn: ShownColumn<OrderLine> = {
    key: 'progress',
    type: 'shown',
    title: t.orders.progress,
    width: 104,
    get: (line) => (isBlankLine(line) ? '' : t.orders.lineProgress(figuresOf(line))),
  };

  return {
    columns: [
      {
        key: 'label',
        type: 'text',
        title: t.orders.label,
        width: 100,
        grow: true,
        get: (line) => line.label,
        set: (line, text) => (line.label = text),
      },
      sideColumn('length'),
      { ...sideColumn('width'), applies: isFromSlab },
      { key: 'cut', type: 'shown', title: t.orders.cutSize, ...sizeWidths(), isFigure: true, get: sizeToCut },
      quantityColumn((line) => (isBlankLine(line) ? '' : '1')),
      {
        key: 'material',
        type: 'choice',
        title: t.grid.columns.material,
        width: 150,
        grow: true,
        locks: true,
        options: materials.map(({ id, name }) => ({ value: id, label: name || t.stock.unnamed })),
        get: (line) => line.materialId,
        set: (line, id) => Object.assign(line, ofMaterial(id)),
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
        hint: t.orders.edges.hint(format.exactWithUnit(edgeAllowance, 'fine')),
        width: 58,
        locks: true,
        applies: isFromSlab,
        cell: EdgesCell,
        text: EDGE_LETTERS,
      },
      {
        key: 'set',
        type: 'custom',
        title: t.grid.columns.set,
        hint: t.matching.hint,
        width: Math.max(42, titleWidth(t.grid.columns.set) - 8),
        applies: (line) => isFromSlab(line) || memberships().has(line.id),
        cell: SetCell,
      },
      ...(hasProgress ? [progressColumn] : []),
    ],
    spare: {
      isBlank: isBlankLine,
      newRow: (id, above) => ({
        ...{ id, label: '', length: '', width: '', quantity: '', edges: [] },
        ...ofMaterial(above?.materialId ?? materials.at(0)?.id ?? null),
      }),
    },
    faults(line) {
      const { set, problem } = memberships().get(line.id) ?? {};
      if (problem) return [...cellFaults(line), { column: 'set', message: describeProblem(problem) }];
      return set?.[0].line === line ? [...ownFaults(line), ...misfits.ofSet(set)] : ownFaults(line);
    },
    isOddSize: (line, column) => isOddSide(line, column, lineKind(line, materials)),
    lock(line) {
      const { planned, cut } = progressOf(progress, line);
      if (cut > 0) return t.orders.locked.cut;
      return planned > 0 ? t.orders.locked.planned : undefined;
    },
  };
}
