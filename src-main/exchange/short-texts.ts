import type { Job } from '../domain/job/job.ts';
import { MAX_NOTES } from '../domain/records/cell.ts';
import { shortened } from '../text/shortened.ts';
import { tidy } from './tidy.ts';

/** Marks where each line ended, since two remarks that run together may read as one. */
const onOneLine = (notes: string): string => notes.split('\n').map(tidy).filter(Boolean).join(' / ');

/** A job whose texts are all short enough to set in type. Its ids stay whole, so shorten one where it is printed. */
export function withShortTexts(job: Job): Job {
  const named = ({ label, material }: Record<'label' | 'material', string>): Record<'label' | 'material', string> => ({
    label: shortened(label),
    material: shortened(material),
  });
  return {
    ...job,
    name: shortened(job.name),
    stock: job.stock.map((own) => ({
      ...own,
      ...named(own),
      lot: shortened(own.lot),
      location: shortened(own.location),
    })),
    pieces: job.pieces.map((own) => ({
      ...own,
      ...named(own),
      lot: typeof own.lot === 'string' ? shortened(own.lot) : own.lot,
      cutouts: own.cutouts?.map((cutout) => ({ ...cutout, label: shortened(cutout.label) })),
    })),
    stacks: job.stacks.map((own) => ({ ...own, label: own.label && shortened(own.label) })),
    orders: job.orders.map((own) => ({
      ...own,
      label: shortened(own.label || own.id),
      notes: own.notes && onOneLine(shortened(own.notes, MAX_NOTES)),
    })),
  };
}
