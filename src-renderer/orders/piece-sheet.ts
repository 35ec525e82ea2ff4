import { isBlankLine, lineKind, lineProblems, type OrderLine } from '../../src-main/domain/order.ts';
import type { Material } from '../../src-main/domain/yard.ts';
import { t } from '../text/index.ts';
import { faultOf, quantityColumn, sideColumn } from '../ui/sheet/cell-text.ts';
import type { SheetModel } from '../ui/sheet/columns.ts';

export function pieceSheet(materials: Material[]): SheetModel<OrderLine> {
  const isFromSlab = (line: OrderLine): boolean => lineKind(line, materials) !== 'roll';
  const ofMaterial = (materialId: number | null): Pick<OrderLine, 'materialId' | 'followVein'> => ({
    materialId,
    followVein: materials.find(({ id }) => id === materialId)?.veined ?? false,
  });

  return {
    columns: [
      {
        key: 'label',
        type: 'text',
        title: t.orders.label,
        width: 190,
        get: (line) => line.label,
        set: (line, text) => (line.label = text),
      },
      sideColumn('length'),
      { ...sideColumn('width'), applies: isFromSlab },
      quantityColumn(1, (line) => (isBlankLine(line) ? '' : '1')),
      {
        key: 'material',
        type: 'choice',
        title: t.sheet.columns.material,
        width: 180,
        options: materials.map(({ id, name }) => ({ value: id, label: name || t.stock.unnamed })),
        get: (line) => line.materialId,
        set: (line, id) => Object.assign(line, ofMaterial(id)),
      },
      {
        key: 'vein',
        type: 'check',
        title: t.orders.followVein,
        width: 88,
        applies: isFromSlab,
        get: (line) => line.followVein,
        set: (line, checked) => (line.followVein = checked),
      },
    ],
    isBlank: isBlankLine,
    newRow: (above) => ({
      id: crypto.randomUUID(),
      label: '',
      length: '',
      width: '',
      quantity: '',
      edges: [],
      ...ofMaterial(above?.materialId ?? materials.at(0)?.id ?? null),
    }),
    faults: (line) => lineProblems(line, materials).map((problem) => faultOf(problem, line, 1)),
  };
}
