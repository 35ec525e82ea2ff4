import type { Language } from '../../domain/language.ts';
import { storageFaultOf } from '../../domain/faults/storage-fault.ts';
import { UnreachableData, UnusableData } from '../../shop/backups/rescue.ts';
import { Refusal } from '../../shop/failure.ts';
import { COMMON } from '../../text/common.ts';
import { DIALOGS } from '../../text/shell.ts';

/** Why the app cannot start, or a backup cannot be restored. */
export function describeError(language: Language, error: unknown): string {
  const [words, { storage }] = [DIALOGS[language], COMMON[language]];
  if (error instanceof UnusableData) return words.unusable(error);
  if (error instanceof UnreachableData) return words.unreachable(error);
  const failure = error instanceof Refusal ? error.failure : undefined;
  if (failure?.code === 'bad-backup') return `${storage.badBackup[failure.params.cause]}.`;
  if (failure?.code === 'data-in-use') return storage.dataInUse;
  if (failure?.code === 'storage') return storage.fault(failure.params);
  const fault = storageFaultOf(error);
  return fault.cause ? `${storage.fault(fault)} (${fault.detail})` : words.unexpected(fault.detail);
}
