import type { Cell } from '../../../src-main/domain/records/cell.ts';
import { SIDE, type Axis, type Box, type Size } from '../../../src-main/domain/measures/geometry.ts';
import type { Kind } from '../../../src-main/domain/job/job.ts';
import { sideOverrun } from '../../../src-main/domain/records/yard.ts';
import { format, read, t } from '../../text/index.ts';
import { faultOf, sideColumn, sideProblem } from '../../ui/grid/cell-text.ts';
import type { Fault, GridModel, TextColumn } from '../../ui/grid/columns.ts';

/** A defect as it is being typed. */
export type Draft = Record<keyof Box, Cell> & { id: string };

const axesOf = (kind: Kind): Axis[] => (kind === 'slab' ? ['x', 'y'] : ['x']);
export const isBlank = (draft: Draft, kind: Kind): boolean =>
  axesOf(kind).every((axis) => draft[axis] === '' && draft[SIDE[axis]] === '');

export function unreadDistance(axis: Axis, text: string): Fault {
  const title = t.stock.defects[axis];
  return text === ''
    ? { column: axis, missing: true, message: t.grid.missing(title) }
    : { column: axis, message: sideProblem(title, text) };
}

export function draftFaults(draft: Draft, kind: Kind, stone: Size): Fault[] {
  if (isBlank(draft, kind)) return [];
  const distanceFault = (axis: Axis): Fault[] => {
    const [cell, title, most] = [draft[axis], t.stock.defects[axis], stone[SIDE[axis]]];
    if (typeof cell === 'string') return [unreadDistance(axis, cell)];
    return cell < most ? [] : [{ column: axis, message: t.stock.defects.outside(title, format.lengthWithUnit(most)) }];
  };
  const sideFault = (axis: Axis): Fault[] => {
    const column = SIDE[axis];
    if (typeof draft[column] === 'number') return [];
    return [faultOf({ column, cause: draft[column] === '' ? 'missing' : 'unreadable' }, draft)];
  };
  return [...axesOf(kind).flatMap(distanceFault), ...axesOf(kind).flatMap(sideFault)];
}

/** Null while it is blank or faulty. On a roll it runs right across. */
export function boxOf(draft: Draft, kind: Kind, stone: Size): Box | null {
  if (isBlank(draft, kind) || draftFaults(draft, kind, stone).length > 0) return null;
  const [y, width] = kind === 'slab' ? [draft.y, draft.width] : [0, stone.width];
  return { x: Number(draft.x), y: Number(y), length: Number(draft.length), width: Number(width) };
}

/** A warning and no more: a chip at the edge may well be measured generously. */
function overrunFaults(draft: Draft, kind: Kind, stone: Size): Fault[] {
  const box = boxOf(draft, kind, stone);
  const column = box && sideOverrun(kind, box, stone);
  if (!column) return [];
  return [{ column, message: t.stock.defects.overruns(format.lengthWithUnit(stone[column])), warning: true }];
}

export const distanceColumn = <Row extends Record<Axis, Cell>>(axis: Axis): TextColumn<Row> => ({
  key: axis,
  type: 'number',
  title: t.stock.defects[axis],
  unit: format.unit,
  width: 86,
  locks: true,
  get: (draft) => format.sideCell(draft[axis]),
  set: (draft: Record<Axis, Cell>, text) => (draft[axis] = read.length(text) === 0 ? 0 : read.sideCell(text)),
});

export function defectGrid(kind: Kind, stone: Size, lock: string | undefined): GridModel<Draft> {
  const columns = [
    ...axesOf(kind).map(distanceColumn<Draft>),
    ...axesOf(kind).map((axis) => sideColumn<Draft>(SIDE[axis])),
  ];
  const newRow = (id: string): Draft => ({ id, x: '', y: '', length: '', width: '' });
  return {
    columns: columns.map((column) => ({ ...column, grow: true })),
    spare: lock ? undefined : { isBlank: (draft) => isBlank(draft, kind), newRow },
    faults: (draft) => [...draftFaults(draft, kind, stone), ...overrunFaults(draft, kind, stone)],
    lock: () => lock,
  };
}
