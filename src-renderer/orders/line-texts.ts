// A row's quantity and edges as text: as they are typed, and as the clipboard holds them.
import { readAmount, showAmount } from '../../src-main/domain/records/amount-text.ts';
import { readQuantityCell } from '../../src-main/domain/records/cell.ts';
import { EDGES, finishedEdges } from '../../src-main/domain/records/edges.ts';
import type { OrderLine } from '../../src-main/domain/records/order.ts';
import { top as topSchema } from '../../src-main/domain/tops/top-schema.ts';
import type { Top } from '../../src-main/domain/tops/top.ts';
import { usualSize } from '../../src-main/domain/tops/usual.ts';
import { format, read, t } from '../text/index.ts';
import type { TextForm } from '../ui/grid/columns.ts';
import { describeAmount } from './line-words.ts';

/** By line id. Typing over "60 m" passes through a plain "7", which must not cost the line its shortest length. */
const shortest = new Map<string, number>();

export const showQuantity = ({ amount, quantity }: OrderLine): string =>
  amount ? showAmount(amount, format.notation) : String(quantity);

/** A count or an amount. A row in production stays the kind that it is. False if the text changed nothing for that. */
export function typeQuantity(line: OrderLine, text: string, isHeld: boolean): boolean {
  const [, stated, bracketed = ''] = /^(.*?)(?:\((.*)\)\s*)?$/s.exec(text) ?? [];
  const least = read.sideCell(bracketed);
  const typed = bracketed && typeof least !== 'number' ? null : readAmount(stated);
  const isRefused = isHeld && typed?.by !== line.amount?.by;
  if (isRefused && line.amount) return false;
  if (line.amount?.by === 'length') shortest.set(line.id, line.amount.least);
  if (!typed || isRefused) {
    if (line.amount) line.amount = null;
    line.quantity = readQuantityCell(text);
    return true;
  }
  const usual = Math.min(usualSize('shortestLength', format.notation.unit), Number(line.length) || Infinity);
  const own = typeof least === 'number' ? least : (shortest.get(line.id) ?? usual);
  [line.quantity, line.amount] = ['', typed.by === 'length' ? { ...typed, least: own } : typed];
  return true;
}

export const copiedQuantity = (line: OrderLine): string => describeAmount(line.amount) || String(line.quantity);

const TOP_MARK = 'slabline-top:';
export const isCopiedTop = (text: string): boolean => text.trimStart().startsWith(TOP_MARK);

function readTop(text: string): Top | undefined {
  try {
    return topSchema.safeParse(JSON.parse(text.slice(TOP_MARK.length))).data;
  } catch {
    return undefined;
  }
}

/** The keys that finish the edges, as in "TB"; or all of a top, which is more than any cells could say. */
export const EDGES_TEXT: TextForm<OrderLine> = {
  get(line) {
    if (line.top) return TOP_MARK + JSON.stringify(line.top);
    return finishedEdges(line)
      .map((edge) => t.orders.edges.keys[edge].toUpperCase())
      .join('');
  },
  set(line, text) {
    if (isCopiedTop(text)) {
      [line.top, line.edges] = [readTop(text), []];
      return line.top !== undefined;
    }
    const letters = text.toLowerCase().replace(/[\s,]/g, '');
    if (line.top) line.top = null;
    line.edges = EDGES.filter((edge) => letters.includes(t.orders.edges.keys[edge]));
    return line.edges.length === letters.length;
  },
};

/** For a paste that has taken away a top or an amount, or resized a top. */
export function pasteRemark(before: OrderLine, after: OrderLine): string | undefined {
  const words = t.topEditor.pasted;
  if (before.top && !after.top) return words.topGone;
  if (before.amount && !after.amount) return words.amountGone(showQuantity(before));
  const isResized = before.length !== after.length || before.width !== after.width;
  return before.top && before.top === after.top && isResized ? words.stillTop : undefined;
}
