import { pieceOf, type Job } from '../domain/job/job.ts';
import type { Language } from '../domain/language.ts';
import type { Unplaced } from '../domain/plan/plan.ts';
import { showSize } from '../domain/measures/show-size.ts';
import type { Notation } from '../domain/measures/units.ts';
import { COMMON } from './common.ts';

/** Why a piece is unplaced. A plan from an earlier version or another program has only its English `reason`. */
export function describeUnplaced(
  job: Job,
  { piece, cause, reason = '' }: Pick<Unplaced, 'piece' | 'cause'> & { reason?: string },
  language: Language,
  notation: Notation,
): string {
  if (!cause) return reason;
  const size = showSize(job.kind, cause.size, notation);
  return COMMON[language].unplaced({ ...cause, kind: job.kind, piece: pieceOf(job, piece), size })[cause.code];
}
