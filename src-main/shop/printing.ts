import { DECIMAL_MARK } from '../domain/language.ts';
import { distinct, groupBy } from '../domain/lists.ts';
import { releasedWays } from '../domain/records/progress.ts';
import type { SavedPlan } from '../domain/records/saved-plan.ts';
import { stockRowProblems } from '../domain/records/yard.ts';
import type { LabelFormat } from '../exchange/pdf/labels/label-pages.ts';
import type { LabelledStock } from '../exchange/pdf/labels/stock-labels.ts';
import { wordingFor, type Wording } from '../text/paper.ts';
import type { Store } from '../store/store.ts';
import type { Input, OutFile } from './api.ts';
import type { PlanFileKind } from './api/files.ts';
import { found, Refusal } from './failure.ts';
import { findChanges } from './planning/changes.ts';
import { correctedWithIds } from './planning/corrections.ts';
import { refuseBadLines } from './planning/select.ts';
import { progressOfOrder } from './records/orders.ts';
import type { PrintOptions } from './standalone/printouts.ts';

/** A longer code is too small to read in print, and its QR code too fine for a label printer. */
const LONGEST_CODE = 40;

/** Letters and digits only, which every file system takes. */
const wordsOf = (name: string): string[] =>
  name
    .normalize()
    .slice(0, 60)
    .match(/[\p{L}\p{N}]+/gu) ?? [];

function fileNameOf(name: string, { id, what, slab }: Input<'plans.file'>, { fileNames }: Wording): string {
  const endings: Record<PlanFileKind, string> = {
    sheets: '.pdf',
    'pick-list': `-${fileNames.pickList}.pdf`,
    labels: `-${fileNames.labels}.pdf`,
    dxf: '.dxf',
    csv: '.csv',
  };
  const part = what === 'labels' && slab !== undefined ? [fileNames.slab, slab] : [];
  return [fileNames.plan, id, ...wordsOf(name), ...part].join('-').toLowerCase() + endings[what];
}

function formatOf(store: Store): Required<LabelFormat> {
  const { paper, labels, unit, language: chosen } = store.settings.get();
  const language = chosen ?? 'en';
  return { paper, labels, language, notation: { unit, decimalMark: DECIMAL_MARK[language] } };
}

/** That an earlier version made a draft says nothing against cutting it. */
function warningOf(store: Store, saved: SavedPlan): PrintOptions['warning'] {
  if (saved.state === 'cancelled') return 'cancelled';
  return findChanges(store, saved).some(({ what }) => what !== 'unlinked') ? 'outdated' : undefined;
}

/** Stock is moved about after it is planned. By the job's stock ids. */
function presentLocations({ stock }: Store, { job, sources }: SavedPlan): Map<string, string> {
  const rows = (sources?.stock ?? []).flatMap(({ materialId, rowId }, index) =>
    rowId === null ? [] : { materialId, rowId, id: job.stock[index].id },
  );
  const locations = new Map<string, string>();
  for (const [materialId, own] of groupBy(rows, (row) => row.materialId)) {
    const records = stock.find(
      materialId,
      own.map(({ rowId }) => rowId),
    );
    for (const { id, rowId } of own) {
      const record = records.get(rowId);
      if (record) locations.set(id, record.row.location);
    }
  }
  return locations;
}

function unveinedStock({ materials }: Store, { job, sources }: SavedPlan): Set<string> {
  const stock = (sources?.stock ?? []).map(({ materialId }, index) => ({ materialId, id: job.stock[index].id }));
  return new Set(
    [...groupBy(stock, ({ materialId }) => materialId)].flatMap(([materialId, own]) =>
      materials.head(materialId)?.veined === false ? own.map(({ id }) => id) : [],
    ),
  );
}

export async function planFile(store: Store, { id, what, slab }: Input<'plans.file'>): Promise<OutFile> {
  const saved = correctedWithIds(store, found('plan', store.plans.get(id)));
  const format = formatOf(store);
  const { name } = saved;
  const options: PrintOptions = {
    ...{ ...format, slab, draft: saved.state === 'draft', planId: id, date: new Date(saved.createdAt) },
    warning: warningOf(store, saved),
    slabs: saved.state === 'cancelled' ? store.ledger.ofPlan(id) : [],
    unveined: unveinedStock(store, saved),
    locations: what === 'pick-list' ? presentLocations(store, saved) : undefined,
  };
  const { printApart } = await import('./print-thread.ts');
  const base64 = await printApart('plan', [what, { ...saved, job: { ...saved.job, name } }, options]);
  return { fileName: fileNameOf(name, { id, what, slab }, wordingFor(format)), base64 };
}

export async function drawOrder(store: Store, id: number): Promise<OutFile> {
  const order = found('order', store.orders.get(id));
  const materials = distinct(order.lines.flatMap(({ materialId }) => materialId ?? [])).flatMap(
    (own) => store.materials.head(own) ?? [],
  );
  refuseBadLines(store, [order], materials);
  const [title, progress] = [store.titleOf(order), progressOfOrder(store, id)];
  const released = Object.fromEntries(
    order.lines.flatMap((line) => (line.top ? [[line.id, releasedWays(progress, line)]] : [])),
  );
  const format = formatOf(store);
  const { printApart } = await import('./print-thread.ts');
  return {
    fileName: `${[wordingFor(format).fileNames.shopDrawing, ...wordsOf(title)].join('-').toLowerCase()}.pdf`,
    base64: await printApart('order', [{ order, title, materials, rules: store.settings.get(), released }, format]),
  };
}

/** A row of the yard, with its number in its material's grid. */
type YardRow = LabelledStock & { number: number };

function findRows({ materials, stock }: Store, wanted: Input<'stock.labels'>['rows']): YardRow[] {
  const yard = new Map(
    [...groupBy(wanted, (row) => row.materialId).keys()].map((id) => {
      const material = found('material', materials.head(id));
      return [id, new Map(stock.of(id).map((row, index) => [row.id, { material, row, number: index + 1 }]))];
    }),
  );
  return wanted.map(({ materialId, rowId }) => found('stock', yard.get(materialId)?.get(rowId)));
}

function refuseUnfit(rows: YardRow[]): void {
  const badCodes = rows.flatMap(({ material, row, number }) => {
    const { length } = row.code.trim();
    if (length > 0 && length <= LONGEST_CODE) return [];
    return { material: material.name, row: number, cause: length === 0 ? 'missing' : 'too-long' } as const;
  });
  if (badCodes.length > 0) throw new Refusal('bad-label-codes', { rows: badCodes, longest: LONGEST_CODE });
  const problems = rows.flatMap(({ material, row, number }) =>
    stockRowProblems(row, material.kind)
      .filter(({ column }) => column === 'length' || column === 'width')
      .map((problem) => ({ ...problem, row: number, materialId: material.id, material: material.name })),
  );
  if (problems.length > 0) throw new Refusal('bad-stock', { problems });
}

export async function labelStock(store: Store, input: Input<'stock.labels'>): Promise<OutFile> {
  const rows = findRows(store, input.rows);
  refuseUnfit(rows);
  const format = formatOf(store);
  const { printApart } = await import('./print-thread.ts');
  return {
    fileName: `${wordingFor(format).fileNames.stockLabels}.pdf`,
    base64: await printApart('stock', [rows, format]),
  };
}
