import { isBlankLine, type Order, type OrderLine } from '../../src-main/domain/records/order.ts';

type Veins = readonly { id: number; veined: boolean }[];

function hasVeined(lines: readonly OrderLine[], materials: Veins): boolean {
  const veined = new Set<number | null>(materials.flatMap(({ id, veined }) => (veined ? id : [])));
  return veined.size > 0 && lines.some((line) => veined.has(line.materialId) && !isBlankLine(line));
}

/** Switches "Keep within one lot" on with an order's first line of veined stone, until a person has chosen. */
export class OneLotDefault {
  /** By order: who last set it in this window. */
  private readonly setBy = new Map<number, 'person' | 'stone'>();

  chosen(orderId: number): void {
    this.setBy.set(orderId, 'person');
  }

  /** What it should be once the order has these lines. */
  after({ id, oneLot, lines: before }: Order, lines: readonly OrderLine[], materials: Veins): boolean {
    const setter = this.setBy.get(id);
    if (setter === 'person' || (oneLot && !setter)) return oneLot;
    const isVeined = hasVeined(lines, materials);
    if (isVeined === hasVeined(before, materials)) return oneLot;
    // A new row starts in some material, which may be veined only until the right one is chosen.
    this.setBy.set(id, 'stone');
    return isVeined;
  }
}
