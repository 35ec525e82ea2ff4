import type { Cell } from '../../domain/cell.ts';
import type { Kind } from '../../domain/job.ts';
import { JOB_FORMAT, type JobFile } from '../../domain/job-file.ts';
import { toMm } from '../../domain/length.ts';
import { isBlankLine, lineQuantity, orderTitle, type Order } from '../../domain/order.ts';
import type { CostBasis } from '../../domain/saved-plan.ts';
import type { Settings } from '../../domain/settings.ts';
import { isBlankStock, stockQuantity, type Material } from '../../domain/yard.ts';
import type { Selection } from './select.ts';
import { fillCosts } from './stock-costs.ts';

const MOST_NAMED = 6;

/** Ids show in messages and files, so they are what people typed, with "(2)" added where that repeats. */
function uniqueNames(): (wanted: string) => string {
  const taken = new Set<string>();
  const uses = new Map<string, number>();
  return (wanted) => {
    let [name, use] = [wanted, uses.get(wanted) ?? 1];
    while (taken.has(name)) name = `${wanted} (${++use})`;
    taken.add(name);
    uses.set(wanted, use);
    return name;
  };
}

function sizeOf(kind: Kind, { length, width }: { length: Cell; width: Cell }): { length: number; width?: number } {
  return { length: toMm(Number(length)), ...(kind === 'slab' && { width: toMm(Number(width)) }) };
}

const shortName = (order: Order): string => order.number.trim() || orderTitle(order);

function jobName(orders: readonly Order[]): string {
  if (orders.length === 1) return orderTitle(orders[0]);
  const rest = orders.length - MOST_NAMED;
  return `Orders ${orders.slice(0, MOST_NAMED).map(shortName).join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`;
}

function listStock(kind: Kind, materials: readonly Material[]): { stock: JobFile['stock']; basis: CostBasis } {
  const rows = materials.flatMap(({ name, stock }) =>
    stock.flatMap((row, index) => {
      if (isBlankStock(row)) return [];
      const [material, sides] = [name.trim(), sizeOf(kind, row)];
      return {
        material,
        sides,
        label: row.code.trim() || `${material} #${index + 1}`,
        quantity: stockQuantity(row),
        remnant: row.remnant,
        size: (sides.length / 1e3) * ((sides.width ?? 1e3) / 1e3),
        cost: typeof row.cost === 'number' ? row.cost / 100 : undefined,
      };
    }),
  );
  const { costs, basis } = fillCosts(rows);
  const stockId = uniqueNames();
  const stock = rows.map(({ label, material, sides, quantity, remnant }, index) => ({
    id: stockId(label),
    label,
    material,
    ...sides,
    ...(quantity < Infinity && { quantity }),
    ...(costs[index] !== undefined && { cost: costs[index] }),
    ...(remnant && { trim: 0 }),
  }));
  return { stock, basis };
}

function listPieces({ kind, orders, materials }: Selection, settings: Settings): Pick<JobFile, 'pieces' | 'stacks'> {
  const materialNames = new Map<number | null, string>(materials.map(({ id, name }) => [id, name.trim()]));
  const [orderId, pieceId] = [uniqueNames(), uniqueNames()];
  const pieces: JobFile['pieces'] = [];
  const stacks: NonNullable<JobFile['stacks']> = [];
  const byOrder = settings.stackBy === 'order';
  for (const order of orders) {
    const name = orderId(shortName(order));
    const due = order.due !== null && { due: order.due };
    if (byOrder)
      stacks.push({ id: name, label: orderTitle({ ...order, number: order.number.trim() && name }), ...due });
    for (const [index, line] of order.lines.entries()) {
      const material = materialNames.get(line.materialId);
      if (material === undefined || isBlankLine(line)) continue;
      const [id, label] = [pieceId(`${name}/${index + 1}`), line.label.trim()];
      if (!byOrder) stacks.push({ id, label: label ? `${name} · ${label}` : id, ...due });
      pieces.push({
        id,
        label: label || id,
        material,
        ...sizeOf(kind, line),
        quantity: lineQuantity(line),
        ...(kind === 'slab' && { rotate: !line.followVein }),
        stack: byOrder ? name : id,
      });
    }
  }
  return { pieces, stacks };
}

function sawRules(kind: Kind, settings: Settings): Pick<JobFile, 'saw' | 'stations' | 'minRemnant'> {
  const { kerf, trim, stages, exact, firstCut, maxPieces, stations, minRemnant } = settings;
  return {
    saw: {
      kerf: toMm(kerf),
      trim: toMm(trim),
      ...(kind === 'slab' && { exact, firstCut, ...(stages !== null && { stages }) }),
      ...(maxPieces !== null && { maxPieces }),
    },
    ...(stations !== null && { stations }),
    ...(minRemnant && { minRemnant: sizeOf(kind, minRemnant) }),
  };
}

/** Orders, stock and settings as a job file, in which everything goes by the name that the shop gave it. */
export function buildJob(selection: Selection, settings: Settings): { job: JobFile; costBasis: CostBasis } {
  const { kind, orders, materials } = selection;
  const { stock, basis } = listStock(kind, materials);
  const pieces = listPieces(selection, settings);
  return {
    job: { format: JOB_FORMAT, name: jobName(orders), kind, stock, ...pieces, ...sawRules(kind, settings) },
    costBasis: basis,
  };
}
