import type { FloorState } from '../../src-main/domain/floor/state.ts';
import { placeOf } from '../../src-main/domain/floor/steps.ts';
import type { Input } from '../../src-main/shop/api.ts';
import type { Services } from '../app/services.ts';
import { Live } from '../backend/live.svelte.ts';
import type { Floor } from './floor.svelte.ts';
import { PressGate } from './press-gate.svelte.ts';

type Change = `floor.${'changeOver' | 'done' | 'takeBack' | 'breakPiece' | 'breakSlab'}`;

/** The Floor's state as the shop serves it, and the sawyer's presses. It ends with the screen, so none of it is old. */
export class Cutting {
  /** How many of the repeats "done" finishes. */
  together = $state(1);
  /** The number of the slab whose pieces are being marked as broken. */
  marking = $state<number>();
  busy = $state(false);
  readonly gate = new PressGate();
  private readonly services: Services;
  private readonly floor: Floor;
  private readonly live: Live<FloorState, Input<'floor.state'>>;
  /** A step is on show as it is pressed, ahead of the shop. */
  private moved = $state.raw<{ id: number; at: number; isStored: boolean } | null>(null);
  private task: string | undefined;

  readonly plans = $derived.by(() => this.live.value?.plans);
  readonly plan = $derived.by(() => {
    const cutting = this.live.value?.cutting;
    return cutting?.id === this.floor.planId ? cutting : null;
  });
  readonly work = $derived(this.plan?.work);
  readonly place = $derived(this.moved && this.moved.id === this.work?.slab.id ? this.moved.at : (this.work?.at ?? 0));

  constructor(services: Services, floor: Floor) {
    this.services = services;
    this.floor = floor;
    this.live = new Live(services.backend, {
      topics: ['floor', 'orders', 'stock'],
      of: () => ({ planId: floor.planId, slab: this.marking }),
      read: (shop, view) => shop.get('floor.state', view),
      take: (state) => this.take(state),
    });
  }

  goTo(at: number): void {
    if (!this.work?.steps[at]) return;
    const { backend, saves } = this.services;
    const [{ id }, place] = [this.work.slab, placeOf(this.work.steps[at])];
    const moved = { id, at, isStored: false };
    this.moved = moved;
    saves.save(`slab ${id}`, async () => {
      const answer = await this.live.write(backend.call('floor.goTo', { id, place }));
      moved.isStored = answer.ok;
      return answer;
    });
    if (place.type === 'finish') this.gate.awaitQuiet();
  }

  /** One change at a time, and the screen shows its result before the next is taken. False if it was not made. */
  async change<Name extends Change>(name: Name, input: Input<Name>): Promise<boolean> {
    if (this.busy) return false;
    this.busy = true;
    const isMade = (await this.services.backend.ask(name, input)) !== undefined;
    await (isMade ? this.live.settled() : this.live.refresh());
    this.busy = false;
    return isMade;
  }

  private take({ plans, cutting }: FloorState): void {
    if (this.moved?.isStored) this.moved = null;
    // On coming to the screen, a plan that has ended makes way for those that wait.
    if (this.task === undefined && !cutting?.work && plans.length > 0) this.floor.open(undefined);
    const task = [cutting?.id, cutting?.work?.slab.id, !cutting?.changeover].join();
    if (task === this.task) return;
    this.task = task;
    this.together = 1;
    // The press that brought a new slab or a changeover must not also pass over it.
    this.gate.awaitQuiet();
  }
}
