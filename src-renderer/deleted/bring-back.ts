import type { DeletedRecord } from '../../src-main/domain/records/deleted.ts';
import type { Failure } from '../../src-main/shop/api.ts';
import type { Workspace } from '../app/workspace.svelte.ts';
import { t } from '../text/index.ts';
import { describeTaken, mentionOf, needsOf } from './words.ts';

/** Restores a record, opens it, and says what is left for the user to settle. `onback` is called as soon as it is back. */
export async function bringBack(
  { backend, saves, notices, orders, materials, planning }: Workspace,
  record: DeletedRecord,
  withNeeds: boolean,
  onback: () => void,
): Promise<Failure | undefined> {
  const { what, id, needs } = record;
  // A number or a name that was just typed may be the one that is taken.
  await saves.flush();
  const result = await backend.call('deleted.restore', { what, id, withNeeds });
  if (!result.ok) return result.error;
  onback();

  await materials.stored.settled();
  if (what === 'material') materials.openId = id;
  if (what === 'order') await orders.reopen(id);
  if (what === 'plan') await planning.show(id);

  const cautions = result.value.taken.map(describeTaken);
  if (what !== 'material' && needs.length > 0 && !withNeeds) cautions.push(t.deleted.stillNeeds[what](needsOf(record)));
  const restored = t.deleted.restored(mentionOf(record));
  if (cautions.length === 0) notices.inform(restored);
  else notices.warn([restored, ...cautions].join(' '));
  return undefined;
}
