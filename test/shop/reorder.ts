import { ACTIONS } from '../../src-main/domain/editing/actions.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { DraftSender } from '../../src-renderer/plan/editing/draft-sender.ts';

/** What a window sends to `editing.save` when it opens a plan and puts its layouts in this order. */
export function reordering(saved, order) {
  const draft = { layouts: parsePlan(saved.plan).layouts, order: saved.layoutOrder, edited: false, sequenced: true };
  const sender = new DraftSender(saved.id, saved.byHand?.stamp ?? null, draft);
  return sender.word(ACTIONS.reorder(parseJob(saved.job), draft, { order }).draft).message;
}
