import { ROLL_WIDTH, type Kind } from '../job/job.ts';
import { greatest, leastBy } from '../lists.ts';
import { covers, type Size } from '../measures/geometry.ts';
import { cutSize } from './edges.ts';
import type { OrderLine } from './order.ts';
import type { Settings } from './settings.ts';
import { hasRoom, spaceOn, type Space } from './stock-space.ts';
import { blankStock, isBlankStock, stockQuantity, stockRowProblems, type Material, type StockRow } from './yard.ts';

/** As it was ordered. */
export type OrderedPiece = Pick<OrderLine, 'length' | 'width' | 'edges' | 'followVein'>;
export type Supply = Pick<Material, 'kind' | 'stock' | 'standardLength' | 'standardWidth' | 'trim'>;

/** Why no stock of its material can give a piece. Each cause but `size` is all that stands in its way. */
export type Misfit =
  | { cause: 'no-stock' }
  | {
      cause: 'size' | 'trim' | 'allowance' | 'vein' | 'defects' | 'outline';
      /** The size to cut. */
      size: Size;
      /** The side that is most to blame. */
      side: keyof Size;
      /** The stock that comes nearest, before trim. */
      nearest: Size;
    };

/** Reserved stone counts, since a want of free stock is a shortage and no fault of the piece. */
function usableRows({ kind, stock, standardLength: length, standardWidth: width }: Supply): StockRow[] {
  return [...stock, { ...blankStock(''), length, width }].filter(
    (row) => !isBlankStock(row) && stockRowProblems(row, kind).length === 0 && stockQuantity(row) > 0,
  );
}

/** Those that no other is both as long and as wide as. A yard of thousands has a handful. */
function largest(spaces: readonly Space[], part: 'whole' | 'usable'): Space[] {
  const kept: Space[] = [];
  for (const space of spaces.toSorted((a, b) => b[part].length - a[part].length || b[part].width - a[part].width)) {
    if (kept.length === 0 || space[part].width > kept[kept.length - 1][part].width) kept.push(space);
  }
  return kept;
}

/** The largest sizes that a material's stock and its standard size have after trim. Defects and outlines do not count. */
export function usableSizes(supply: Supply, { trim }: Pick<Settings, 'trim'>): Size[] {
  const spaces = usableRows(supply).map((row) => spaceOn(supply, row, trim));
  const left = spaces.filter(({ usable }) => usable.length > 0 && usable.width > 0);
  return largest(left, 'usable').map(({ usable: { length, width } }) => ({ length, width }));
}

const turned = ({ length, width }: Size): Size => ({ length: width, width: length });

/** Null while a side cannot be read. */
function orderedSize(kind: Kind, { length, width }: OrderedPiece): Size | null {
  const breadth = kind === 'roll' ? ROLL_WIDTH : width;
  return typeof length === 'number' && typeof breadth === 'number' ? { length, width: breadth } : null;
}

/**
 * Tells whether a piece fits any of a material's stock or its standard size, and if not, why. It looks through the
 * stock once, so make one for a material and ask it of many pieces.
 */
export function misfitFinder(
  supply: Supply,
  { trim, edgeAllowance }: Pick<Settings, 'trim' | 'edgeAllowance'>,
): (piece: OrderedPiece) => Misfit | null {
  const { kind } = supply;
  const spaces = usableRows(supply).map((row) => spaceOn(supply, row, trim));
  const [trimmed, untrimmed] = [largest(spaces, 'usable'), largest(spaces, 'whole')];
  const isFlawless = ({ defects, missing }: Space): boolean => defects.length + missing.length === 0;
  const candidates = [...largest(spaces.filter(isFlawless), 'usable'), ...spaces.filter((own) => !isFlawless(own))];
  const fitsTrimmed = (size: Size): boolean => trimmed.some(({ usable }) => covers(usable, size));
  const fitsOutline = (size: Size): boolean =>
    fitsTrimmed(size) && candidates.some((space) => hasRoom({ ...space, defects: [] }, size));
  const fitsClear = (size: Size): boolean => fitsTrimmed(size) && candidates.some((space) => hasRoom(space, size));

  return (piece) => {
    const ordered = orderedSize(kind, piece);
    if (!ordered) return null;
    if (spaces.length === 0) return { cause: 'no-stock' };
    const size = kind === 'slab' ? cutSize(ordered, piece.edges, edgeAllowance) : ordered;
    const mayTurn = kind === 'slab' && !piece.followVein;
    const ways = (own: Size): Size[] => (mayTurn ? [own, turned(own)] : [own]);
    if (ways(size).some(fitsClear)) return null;

    const causes = {
      defects: () => ways(size).some(fitsOutline),
      outline: () => ways(size).some(fitsTrimmed),
      vein: () => kind === 'slab' && fitsClear(turned(size)),
      allowance: () => ways(ordered).some(fitsTrimmed),
      trim: () => ways(size).some((way) => untrimmed.some(({ whole }) => covers(whole, way))),
    };
    const cause = (['defects', 'outline', 'vein', 'allowance', 'trim'] as const).find((own) => causes[own]()) ?? 'size';

    const rooms = trimmed.flatMap(({ usable, whole }) => ways(usable).map((room) => ({ room, whole })));
    const excess = (room: Size, side: keyof Size): number => size[side] - room[side];
    const worst = (room: Size): number => greatest(['length', 'width'] as const, (side) => excess(room, side));
    const { room, whole } = leastBy(rooms, (own) => worst(own.room)) ?? rooms[0];
    return { cause, size, side: excess(room, 'width') > excess(room, 'length') ? 'width' : 'length', nearest: whole };
  };
}
