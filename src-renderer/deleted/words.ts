import type { DeletedRecord, RecordName, Taken } from '../../src-main/domain/records/deleted.ts';
import { format, t } from '../text/index.ts';

const MOST_NAMED = 4;

/** Only a material can have no name. */
export const nameOf = ({ name }: RecordName): string => name || t.stock.unnamed;

/** As a sentence names it. A draft has the name of its order. */
export const mentionOf = (record: RecordName): string =>
  record.what === 'plan' ? t.planning.planFor(nameOf(record)) : nameOf(record);

function listed(names: string[]): string {
  const rest = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (rest > 0 ? ` ${t.app.codes.andMore(rest)}` : '');
}

export const needsOf = ({ needs }: DeletedRecord): string => listed(needs.map(nameOf));

export function factsOf({ what, id, rows, deletedAt }: DeletedRecord): string {
  const { lines, stockRows, at } = t.deleted;
  const size = what === 'plan' ? t.planning.number(id) : (what === 'order' ? lines : stockRows)(rows);
  return `${size} · ${at(format.moment(deletedAt))}`;
}

export function describeTaken(taken: Taken): string {
  if (taken.what === 'number') return t.deleted.numberTaken(taken.number);
  return taken.what === 'name' ? t.deleted.renamed(taken.name, taken.now) : t.deleted.codesTaken(listed(taken.codes));
}
