import { isBlankLine, orderTitle } from '../domain/order.ts';
import type { Store } from '../store/store.ts';
import { found, Refusal } from './failure.ts';

/** Refused while an order asks for the material. A deleted order that comes back has its lines marked instead. */
export function deleteMaterial(store: Store, id: number): void {
  store.transaction(() => {
    const material = store.materials.heads().find((head) => head.id === id);
    const users = store.orders
      .naming(id)
      .filter(({ lines }) => lines.some((line) => line.materialId === id && !isBlankLine(line)));
    if (material && users.length > 0) {
      throw new Refusal('material-in-use', { material: material.name, orders: users.map(orderTitle) });
    }
    found('material', store.materials.setDeleted(id, true));
  });
}
