import { MOST_OUTLINE_POINTS } from '../../../src-main/domain/job/job-schema.ts';
import type { Point, Size } from '../../../src-main/domain/measures/geometry.ts';
import type { Outline } from '../../../src-main/domain/measures/outline.ts';
import { outlineWithin } from '../../../src-main/domain/plan/remnants.ts';
import {
  brokenCornersOf,
  NEIGHBOURS,
  outlineWithout,
  reachOf,
  SLAB_CORNERS,
  stopsShort,
  type BrokenCorners,
  type SlabCorner,
} from '../../../src-main/domain/records/broken-corners.ts';
import type { Cell } from '../../../src-main/domain/records/cell.ts';
import { isSameValue } from '../../../src-main/domain/records/clash.ts';
import { outlineFault } from '../../../src-main/domain/records/stock-edges.ts';
import { reachesPast, type StockRow } from '../../../src-main/domain/records/yard.ts';
import { format, t } from '../../text/index.ts';
import { isBlankPoint, pointFaults, type PointDraft } from './point-grid.ts';

type TypedCorners = Partial<Record<SlabCorner, Record<keyof Size, Cell>>>;

/** A point that can be drawn, with its row in the list, counted from 1. */
export type PlacedPoint = Point & { id: string; number: number };

const draftsOf = (outline?: Outline | null): PointDraft[] =>
  (outline ?? []).map((point, index) => ({ ...point, id: String(index) }));

/** A slab's outline while it is edited, as broken corners or as points. Until then it follows the row. */
export class OutlineDraft {
  /** The point after which a new one goes. */
  chosen = $state<string>();
  private typed = $state.raw<{ points: PointDraft[] } | { corners: TypedCorners } | null>(null);
  /** The row's when the editing began. */
  private base: Outline | null | undefined;
  private readonly row: () => StockRow;

  constructor(row: () => StockRow) {
    this.row = row;
  }

  get stone(): Size {
    return { length: Number(this.row().length), width: Number(this.row().width) };
  }

  readonly points: PointDraft[] = $derived.by(() => {
    const { edit } = this;
    if (!edit) return draftsOf(this.row().outline);
    return 'points' in edit ? edit.points : draftsOf(outlineWithout(this.soundCorners(edit.corners), this.stone));
  });

  readonly placed: PlacedPoint[] = $derived(
    this.points.flatMap(({ id, x, y }, index) =>
      typeof x === 'number' && typeof y === 'number' ? { id, x, y, number: index + 1 } : [],
    ),
  );

  get outline(): Outline | null {
    return this.placed.length > 0 ? this.placed.map(({ x, y }) => ({ x, y })) : null;
  }

  /** Null when the outline is more than broken corners. */
  get corners(): TypedCorners | null {
    const { edit, outline } = this;
    if (edit && 'corners' in edit) return edit.corners;
    return outline ? brokenCornersOf(outline, this.stone) : {};
  }

  /** The indexes in `placed` from which two sides start that meet. */
  get crossing(): number[] {
    const fault = this.outline && outlineFault(this.outline);
    return fault?.cause === 'crossed' ? fault.points : [];
  }

  /** What is wrong with it as a whole. */
  get problem(): string | undefined {
    const [{ outline, placed, crossing }, words] = [this, t.stock.edges];
    if (!outline) return undefined;
    if (outline.length < 3) return words.tooFew;
    if (outline.length > MOST_OUTLINE_POINTS) return words.tooMany(MOST_OUTLINE_POINTS);
    const [first, second] = crossing.map((index) => placed[index].number);
    if (crossing.length > 0) return words.crossed(this.row().code.trim(), first, second);
    return outlineFault(outline) ? words.empty : undefined;
  }

  get hasBadCorner(): boolean {
    const corners = this.corners ?? {};
    return SLAB_CORNERS.some((corner) => this.isBad(corners, corner));
  }

  get isChanged(): boolean {
    const isHalfTyped = this.points.filter((point) => !isBlankPoint(point)).length > this.placed.length;
    return isHalfTyped || this.hasBadCorner || !isSameValue(this.outline, this.row().outline);
  }

  get isChangedElsewhere(): boolean {
    return this.edit !== null && !isSameValue(this.base, this.row().outline);
  }

  get isForOtherSize(): boolean {
    const { outline, stone } = this;
    if (this.edit || !outline) return false;
    return reachesPast(outline, stone) || (!this.row().parent && stopsShort(outline, stone));
  }

  /** The first cell that keeps the points from being saved. */
  get badCell(): { row: number; column: string } | undefined {
    return this.points
      .flatMap((point, index) => pointFaults(point, this.stone).map(({ column }) => ({ row: index + 1, column })))
      .at(0);
  }

  /** A distance that cannot be read has its field's own message. */
  cornerProblem(corners: TypedCorners, corner: SlabCorner, side: keyof Size): string | undefined {
    const [own, words] = [corners[corner], t.stock.edges];
    const distance = (cell?: Cell): number => (typeof cell === 'number' ? cell : 0);
    if (!own || (!own.length && !own.width)) return undefined;
    if (!own[side]) return t.grid.missing(words.along[side]);
    const room = this.stone[side] - distance(corners[NEIGHBOURS[side][corner]]?.[side]);
    return distance(own[side]) > Math.max(0, room)
      ? words.tooMuch(format.lengthWithUnit(Math.max(0, room)))
      : undefined;
  }

  setCorner(corner: SlabCorner, side: keyof Size, cell: Cell): void {
    const corners = this.corners ?? {};
    this.set({ corners: { ...corners, [corner]: { length: '', width: '', ...corners[corner], [side]: cell } } });
  }

  choose(id: string): void {
    this.chosen = id;
  }

  setPoints(points: PointDraft[]): void {
    this.set({ points });
  }

  /** Moves a point, or adds it after another: by default the chosen one, or else the last. */
  place(id: string, { x, y }: Point, after = this.chosen): void {
    const points = this.points.filter((point) => !isBlankPoint(point));
    const [own, before] = [id, after].map((sought) => points.findIndex((point) => point.id === sought));
    const at = before < 0 ? points.length : before + 1;
    this.setPoints(own < 0 ? points.toSpliced(at, 0, { id, x, y }) : points.with(own, { id, x, y }));
    this.chosen = id;
  }

  remove(index: number): void {
    const rest = this.points.toSpliced(index, 1);
    this.setPoints(rest);
    this.chosen = rest.at(index - 1)?.id;
  }

  /** Broken corners keep their distances. Any other outline is cut off at the slab's sides. */
  refit(): void {
    const [outline, { stone }] = [this.outline ?? [], this];
    const corners = brokenCornersOf(outline, reachOf(outline));
    this.set(corners ? { corners } : { points: draftsOf(outlineWithin({ x: 0, y: 0, ...stone }, outline)) });
  }

  /** A reserved row is shown as its plan has it. */
  private get edit(): OutlineDraft['typed'] {
    return this.row().reserved > 0 ? null : this.typed;
  }

  private set(typed: OutlineDraft['typed']): void {
    if (!this.typed) this.base = this.row().outline;
    this.typed = typed;
  }

  private isBad(corners: TypedCorners, corner: SlabCorner): boolean {
    return (['length', 'width'] as const).some((side) => {
      const cell = corners[corner]?.[side] ?? '';
      return (typeof cell === 'string' && cell !== '') || this.cornerProblem(corners, corner, side) !== undefined;
    });
  }

  private soundCorners(corners: TypedCorners): BrokenCorners {
    const sound = SLAB_CORNERS.filter((corner) => corners[corner]?.length && !this.isBad(corners, corner));
    return Object.fromEntries(sound.map((corner) => [corner, corners[corner]]));
  }
}
