import type { Draft } from '../../domain/editing/draft.ts';
import type { PlanSummary, Stamp } from '../../domain/records/saved-plan.ts';
import type { Placement } from '../../domain/plan/plan.ts';
import type { ById } from './records.ts';

/** One that is stored goes by its `fingerprint`. Positions are integer lengths, and cuts are worked out, in notches too. */
export type SentLayout = { repeat: number; pinned?: boolean } & (
  { same: string } | { stock: string; placements: Placement[] }
);

export interface SentDraft extends ById, Omit<Draft, 'layouts'> {
  layouts: SentLayout[];
  stamp: Stamp;
  /** The stamp that the plan had when this editor opened it. */
  opened: Stamp | null;
}

/** Changing a draft by hand. */
export interface EditingApi {
  /**
   * Stores a draft as it now stands, even one that cannot be sawn. A step that comes twice, or after a later one, is
   * passed over. `overtaken` means that another window has changed the plan, and nothing was stored.
   */
  'editing.save': { input: SentDraft; output: { plan: PlanSummary; overtaken: boolean } };
  /** The stored layouts' indexes, in the best cutting order found for them. It stores nothing. */
  'editing.bestOrder': { input: ById; output: number[] };
  /** The job's stock of which one more could be cut: not used up by the draft, and still free in the yard. */
  'editing.freeStock': { input: ById; output: string[] };
}
