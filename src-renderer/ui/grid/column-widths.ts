import { sum } from '../../../src-main/domain/lists.ts';
import type { Column } from './columns.ts';

type Sized = Pick<Column<unknown>, 'width' | 'roomy' | 'grow'>;

/** In pixels. None is under its `width`, so they may come to more than the room. */
export function columnWidths(columns: readonly Sized[], room: number): number[] {
  const roomy = ({ width, roomy = width }: Sized): number => roomy;
  const widthOf = sum(columns, roomy) <= room ? roomy : ({ width }: Sized) => width;
  const share = Math.max(0, room - sum(columns, widthOf)) / columns.filter(({ grow }) => grow).length;
  return columns.map((column) => widthOf(column) + (column.grow ? Math.floor(share) : 0));
}
