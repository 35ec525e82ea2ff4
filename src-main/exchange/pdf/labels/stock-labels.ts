import { stockShapes } from '../../../domain/drawing/scene.ts';
import { ROLL_WIDTH } from '../../../domain/job/job.ts';
import { defectsWithin } from '../../../domain/plan/remnants.ts';
import { edgesOf } from '../../../domain/records/stock-edges.ts';
import type { MaterialHead, StockRow } from '../../../domain/records/yard.ts';
import { requireWithin } from '../../limits.ts';
import { wordingFor, type Wording } from '../../../text/paper.ts';
import { renderStickers, type LabelFormat } from './label-pages.ts';
import type { Sticker } from './sticker.ts';

/** The row has a code, and sizes that can be read. */
export interface LabelledStock {
  material: MaterialHead;
  row: StockRow;
}

/** It leaves out the location, since the label stays on when the stone is moved. */
function stickerOf(wording: Wording, { material: { name, kind, veined, thickness }, row }: LabelledStock): Sticker {
  const words = wording.labels;
  const box = { x: 0, y: 0, length: Number(row.length), width: kind === 'slab' ? Number(row.width) : ROLL_WIDTH };
  const defects = defectsWithin(
    box,
    kind === 'slab' ? row.defects : row.defects.map((zone) => ({ ...zone, y: 0, width: ROLL_WIDTH })),
  );
  return {
    code: row.code.trim(),
    heading: row.remnant ? wording.drawing.remnant : wording.stock[kind],
    title: name,
    details: [
      typeof thickness === 'number' ? wording.thick(wording.thickness({ thickness })) : '',
      wording.lot(row.lot),
      words.defects(defects.length),
    ],
    sizes: [{ name: words.size, size: wording.size(kind, box) }],
    origin: row.parent ? words.from(row.parent) : '',
    sketch: kind === 'slab' ? { shapes: stockShapes(box, defects, edgesOf(kind, row).outline), veined } : null,
  };
}

/** One label for each row. */
export async function renderStockLabels(stock: LabelledStock[], format: LabelFormat): Promise<Uint8Array> {
  requireWithin('stockLabels', stock.length);
  const wording = wordingFor(format);
  const stickers = stock.map((own) => stickerOf(wording, own));
  return renderStickers(stickers, format, wording.labels.stockTitle, new Date());
}
