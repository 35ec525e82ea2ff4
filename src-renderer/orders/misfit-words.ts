import type { Kind } from '../../src-main/domain/job/job.ts';
import type { Misfit } from '../../src-main/domain/records/misfit.ts';
import { format, t } from '../text/index.ts';

export function describeMisfit(misfit: Misfit, material: { name: string; kind: Kind }): string {
  const [{ kind }, name] = [material, material.name.trim() || t.stock.unnamed];
  if (misfit.cause === 'no-stock') return t.orders.misfit.noStock(name);
  const [size, nearest] = [misfit.size, misfit.nearest].map((own) => `${format.size(kind, own)} ${format.unit}`);
  return `${t.orders.misfit.fitsNone(kind, size, name)} ${t.orders.misfit.causes[misfit.cause](nearest)}`;
}
