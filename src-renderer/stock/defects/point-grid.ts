import { AXES, SIDE, type Axis, type Size } from '../../../src-main/domain/measures/geometry.ts';
import type { Cell } from '../../../src-main/domain/records/cell.ts';
import { format, t } from '../../text/index.ts';
import type { Fault, GridModel } from '../../ui/grid/columns.ts';
import { distanceColumn, unreadDistance } from './defect-grid.ts';

/** A point of an outline as it is being typed. */
export type PointDraft = Record<Axis, Cell> & { id: string };

export const isBlankPoint = ({ x, y }: PointDraft): boolean => x === '' && y === '';

export function pointFaults(point: PointDraft, stone: Size): Fault[] {
  return (isBlankPoint(point) ? [] : AXES).flatMap((axis) => {
    const [cell, most] = [point[axis], stone[SIDE[axis]]];
    if (typeof cell === 'string') return unreadDistance(axis, cell);
    const message = t.stock.edges.atMost(t.stock.defects[axis], format.lengthWithUnit(most));
    return cell > most ? { column: axis, message } : [];
  });
}

export const pointGrid = (stone: Size, lock: string | undefined): GridModel<PointDraft> => ({
  columns: AXES.map((axis) => ({ ...distanceColumn<PointDraft>(axis), grow: true })),
  spare: lock ? undefined : { isBlank: isBlankPoint, newRow: (id) => ({ id, x: '', y: '' }) },
  faults: (point) => pointFaults(point, stone),
  lock: () => lock,
});
