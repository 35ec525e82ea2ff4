import { usableBox, type Trims } from '../../../src-main/domain/job/job.ts';
import type { Box } from '../../../src-main/domain/measures/geometry.ts';
import type { Cell } from '../../../src-main/domain/records/cell.ts';
import type { Edge } from '../../../src-main/domain/records/edges.ts';
import { trimmedSides, usualTrim } from '../../../src-main/domain/records/stock-edges.ts';
import type { MaterialHead, StockRow } from '../../../src-main/domain/records/yard.ts';

interface Subject {
  material: MaterialHead;
  row: StockRow;
  shopTrim: number;
}

/** A row's trims while they are edited. A side that is not typed in follows the row. */
export class TrimDraft {
  private typed = $state.raw<Partial<Record<Edge, Cell>>>({});
  private readonly subject: () => Subject;

  constructor(subject: () => Subject) {
    this.subject = subject;
  }

  get sides(): readonly Edge[] {
    return trimmedSides(this.subject().material.kind);
  }

  get usual(): number {
    const { material, row, shopTrim } = this.subject();
    return usualTrim(material, row, shopTrim);
  }

  get trims(): Partial<Trims> | undefined {
    const own = this.sides.filter((side) => typeof this.cell(side) === 'number');
    return own.length > 0 ? Object.fromEntries(own.map((side) => [side, this.cell(side)])) : undefined;
  }

  /** Null when the trim leaves nothing. */
  get usable(): Box | null {
    const { material, row } = this.subject();
    const size = { length: Number(row.length), width: material.kind === 'slab' ? Number(row.width) : 1 };
    const box = usableBox(material, { ...size, trim: this.usual, trims: this.trims });
    return box.length > 0 && box.width > 0 ? box : null;
  }

  get isChanged(): boolean {
    return this.sides.some((side) => this.cell(side) !== (this.subject().row.trims?.[side] ?? ''));
  }

  get isBad(): boolean {
    const isUnread = (side: Edge): boolean => typeof this.cell(side) === 'string' && this.cell(side) !== '';
    return this.isChanged && (this.sides.some(isUnread) || (this.trims !== undefined && !this.usable));
  }

  cell(side: Edge): Cell {
    const { reserved, trims } = this.subject().row;
    return (reserved > 0 ? undefined : this.typed[side]) ?? trims?.[side] ?? '';
  }

  set(side: Edge, cell: Cell): void {
    this.typed = { ...this.typed, [side]: cell };
  }
}
