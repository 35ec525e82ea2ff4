import type { Draft } from '../../../src-main/domain/editing/draft.ts';
import { fingerprint } from '../../../src-main/domain/editing/stored.ts';
import type { Layout } from '../../../src-main/domain/plan/plan.ts';
import { isSameValue } from '../../../src-main/domain/records/clash.ts';
import type { Stamp } from '../../../src-main/domain/records/saved-plan.ts';
import type { Input } from '../../../src-main/shop/api.ts';

/**
 * Words a draft for `editing.save`, sending in full only the layouts that the shop may not have. Each message is the
 * whole draft, so the last one that a closing window sends is right whichever of those before it arrive.
 */
export class DraftSender {
  private readonly id: number;
  private readonly editor = crypto.randomUUID();
  private readonly opened: Stamp | null;
  private readonly names = new WeakMap<Layout, string>();
  /** The arrangements in the last draft known to be stored, and in every one sent since. */
  private held: Set<string>;
  private step = 0;

  constructor(id: number, opened: Stamp | null, stored: Draft) {
    this.id = id;
    this.opened = opened;
    this.held = this.namesIn(stored);
  }

  /** Of the draft as it was last sent, or else as it was opened. */
  get stamp(): Stamp | null {
    return this.step > 0 ? { editor: this.editor, step: this.step } : this.opened;
  }

  /** Whether a stored plan with this stamp holds nothing but what was opened or sent from here. */
  owns(stamp: Stamp | undefined): boolean {
    return stamp?.editor === this.editor || isSameValue(stamp, this.opened);
  }

  /** Call `stored` once the shop has taken the message. */
  word(draft: Draft): { message: Input<'editing.save'>; stored: () => void } {
    const [names, step] = [this.namesIn(draft), ++this.step];
    this.held = new Set([...names].filter((name) => this.held.has(name)));
    const layouts = draft.layouts.map((layout) => {
      const [{ stock, placements, repeat, pinned }, same] = [layout, this.nameOf(layout)];
      return { repeat, pinned, ...(this.held.has(same) ? { same } : { stock, placements }) };
    });
    return {
      message: { ...draft, id: this.id, layouts, stamp: { editor: this.editor, step }, opened: this.opened },
      stored: () => {
        if (step === this.step) this.held = names;
      },
    };
  }

  private namesIn({ layouts }: Draft): Set<string> {
    return new Set(layouts.map((layout) => this.nameOf(layout)));
  }

  private nameOf(layout: Layout): string {
    const name = this.names.get(layout) ?? fingerprint(layout);
    this.names.set(layout, name);
    return name;
  }
}
