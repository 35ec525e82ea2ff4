import { repeatedCodes } from '../../src-main/domain/import/read-list.ts';
import type { PieceRow, RowPlace, StockListRow } from '../../src-main/domain/import/reading.ts';
import { codeKey } from '../../src-main/domain/records/bundle.ts';
import { misfitFinder } from '../../src-main/domain/records/misfit.ts';
import type { Settings } from '../../src-main/domain/records/settings.ts';
import type { Material } from '../../src-main/domain/records/yard.ts';
import { describeMisfit } from '../orders/misfit-words.ts';
import { t } from '../text/index.ts';
import { lineOf, type BatchMaterials } from './batch.ts';

/** A row that can be imported, and probably should not be as it is. */
export interface Caution extends RowPlace {
  text: string;
}

/** A material that the list makes, or one with no stock yet, has nothing to hold a piece against. */
export function misfitPieces(rows: PieceRow[], batch: BatchMaterials, shop: Material[], settings: Settings): Caution[] {
  const judges = batch.materials.map((own) => {
    const material = shop.find(({ id }) => 'id' in own && own.id === id);
    return material && { material, find: misfitFinder(material, settings) };
  });
  return rows.flatMap((piece) => {
    const line = lineOf(piece, batch);
    const judge = judges[line.material];
    const misfit = judge?.find(line);
    if (!judge || !misfit || misfit.cause === 'no-stock') return [];
    return { sheet: piece.sheet, row: piece.row, text: describeMisfit(misfit, judge.material) };
  });
}

/** Stock whose code the yard has already, or an earlier row of the list. */
export function takenCodes(rows: StockListRow[], shop: Material[]): Caution[] {
  const words = t.importing.cautions;
  const holders = new Map(shop.flatMap(({ name, stock }) => stock.map(({ code }) => [codeKey(code), name] as const)));
  const repeated = new Set(repeatedCodes(rows));
  return rows.flatMap((own) => {
    const { sheet, row, code } = own;
    const holder = code === '' ? undefined : holders.get(codeKey(code));
    if (holder !== undefined) return { sheet, row, text: words.inStock(code, holder || t.stock.unnamed) };
    return repeated.has(own) ? { sheet, row, text: words.repeated(code) } : [];
  });
}
