import type { Failure, Result, Run, RunEnd, ShopEvent } from '../../src-main/shop/api.ts';
import type { Backend } from '../backend/backend.svelte.ts';

/** The run that this window has started or asked to see. Another window's run passes it by. */
export class WatchedRun {
  run = $state.raw<Run | null>(null);
  /** A run's events may overtake the answer that names it, so they wait for that. */
  private early: ShopEvent[] | null = null;
  /** The newest plan from before the run. */
  private lastPlanId = 0;
  private readonly backend: Backend;
  private readonly onEnd: (end: RunEnd) => void;

  constructor(backend: Backend, onEnd: (end: RunEnd) => void) {
    this.backend = backend;
    this.onEnd = onEnd;
    backend.subscribe((event) => this.hear(event));
  }

  /** Follows the run that `ask` answers with, if there is one. `onRun` is called before that can end. */
  async watch(ask: () => Promise<Result<Run | null>>, onRun?: () => void): Promise<Failure | null> {
    const newest = await this.backend.call('plans.search', { limit: 1 });
    if (!newest.ok) return newest.error;
    const early = (this.early ??= []);
    const result = await ask();
    this.early = null;
    if (result.ok && result.value) {
      [this.run, this.lastPlanId] = [result.value, newest.value.rows.at(0)?.id ?? 0];
      onRun?.();
    }
    for (const event of early) this.hear(event);
    return result.ok ? null : result.error;
  }

  /** After a break in the connection, in which the run may have ended unheard. */
  async catchUp(): Promise<void> {
    const { backend, run } = this;
    if (!run) return;
    const now = await backend.ask('planning.current', null);
    if (now === undefined) return;
    if (now?.runId === run.runId) return this.hear({ type: 'planning.progress', run: now });
    const plans = await backend.ask('plans.search', { orderId: run.orderIds[0] });
    const made = plans?.rows.findLast(({ id }) => id > this.lastPlanId);
    const saved = (made && (await backend.ask('plans.get', made))) ?? null;
    this.hear({ type: 'planning.ended', runId: run.runId, saved, failure: null });
  }

  private hear(event: ShopEvent): void {
    if (this.early) this.early.push(event);
    else if (event.type === 'planning.progress' && event.run.runId === this.run?.runId) this.run = event.run;
    else if (event.type === 'planning.ended' && event.runId === this.run?.runId) {
      this.run = null;
      this.onEnd(event);
    }
  }
}
