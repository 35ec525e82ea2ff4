import type { Comparison } from '../../src-main/domain/plan/comparison.ts';
import type { Services } from '../app/services.ts';
import { Live } from '../backend/live.svelte.ts';
import type { Planning } from '../plan/planning.svelte.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { t } from '../text/index.ts';

/** One comparison of a draft, from the press to the closing of its dialog. */
export class Comparing {
  comparison = $state.raw<Comparison | null>(null);
  trouble = $state<string>();
  adopting = $state(false);
  private hasBegun = $state(false);
  private isOver = false;
  private readonly services: Services & { planning: Planning };
  private readonly id: number;

  constructor(services: Services & { planning: Planning }, id: number) {
    this.services = services;
    this.id = id;
    new Live(services.backend, {
      topics: ['plans'],
      of: () => this.hasBegun || undefined,
      read: (shop) => shop.get('plans.comparison', null),
      // Another window's comparison has taken this one's place, or the shop was started again.
      take: (now) =>
        (this.comparison = now?.planId === id ? now : this.comparison && { ...this.comparison, running: false }),
    });
  }

  /** The function that it returns stops the searches. */
  start(): () => void {
    const { backend } = this.services;
    const begun = this.begin();
    return () => {
      this.isOver = true;
      void begun.then(() => (this.comparison?.running ? backend.call('plans.stopComparing', null) : undefined));
    };
  }

  /** Stores a choice as a new draft, and opens that. */
  async adopt(index: number): Promise<void> {
    const { backend, planning, notices } = this.services;
    if (this.adopting) return;
    this.adopting = true;
    const result = await backend.call('plans.adopt', { id: this.id, index });
    if (result.ok) {
      await planning.show(result.value.id);
      notices.inform(t.compare.adopted(this.id));
    } else this.trouble = describeFailure(result.error);
    this.adopting = false;
  }

  private async begin(): Promise<void> {
    const { backend, saves } = this.services;
    if (!(await saves.flush())) this.trouble = t.compare.unsaved;
    else if (!this.isOver) {
      const result = await backend.call('plans.compare', { id: this.id });
      if (result.ok) [this.comparison, this.hasBegun] = [result.value, true];
      else this.trouble = describeFailure(result.error);
    }
  }
}
