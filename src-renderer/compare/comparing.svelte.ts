import type { Comparison } from '../../src-main/domain/plan/comparison.ts';
import type { Services } from '../app/services.ts';
import type { Planning } from '../plan/planning.svelte.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { t } from '../text/index.ts';

/** One comparison of a draft, from the press to the closing of its dialog. */
export class Comparing {
  comparison = $state.raw<Comparison | null>(null);
  trouble = $state<string>();
  adopting = $state(false);
  private isOver = false;
  private readonly services: Services & { planning: Planning };
  private readonly id: number;

  constructor(services: Services & { planning: Planning }, id: number) {
    this.services = services;
    this.id = id;
  }

  /** The function that it returns stops the searches. */
  start(): () => void {
    const { backend } = this.services;
    const unsubscribe = backend.subscribe((event) => event.type === 'plans.comparison' && this.take(event.comparison));
    const begun = this.begin();
    return () => {
      this.isOver = true;
      unsubscribe();
      void begun.then(() => (this.comparison?.running ? backend.call('plans.stopComparing', null) : undefined));
    };
  }

  /** Events are lost while the connection is. */
  async catchUp(): Promise<void> {
    if (!this.comparison?.running) return;
    const result = await this.services.backend.call('plans.comparison', null);
    if (!result.ok) return;
    if (result.value?.planId === this.id) this.take(result.value);
    else this.comparison = { ...this.comparison, running: false };
  }

  /** Stores a choice as a new draft, and opens that. */
  async adopt(index: number): Promise<void> {
    const { backend, planning, notices } = this.services;
    if (this.adopting) return;
    this.adopting = true;
    const result = await backend.call('plans.adopt', { id: this.id, index });
    if (result.ok) {
      await Promise.all([planning.show(result.value.id), planning.list.load(0)]);
      notices.inform(t.compare.adopted(this.id));
    } else this.trouble = describeFailure(result.error);
    this.adopting = false;
  }

  private take(comparison: Comparison): void {
    if (comparison.planId === this.id) this.comparison = comparison;
  }

  private async begin(): Promise<void> {
    const { backend, saves } = this.services;
    if (!(await saves.flush())) this.trouble = t.compare.unsaved;
    else if (!this.isOver) {
      const result = await backend.call('plans.compare', { id: this.id });
      // The searches' events may overtake this answer.
      if (result.ok) this.comparison ??= result.value;
      else this.trouble = describeFailure(result.error);
    }
  }
}
