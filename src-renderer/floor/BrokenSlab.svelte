<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import type { Work } from '../../src-main/domain/floor/state.ts';
  import { piecesOff } from '../../src-main/domain/floor/steps.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import type { Cutting } from './cutting.svelte.ts';
  import PieceToggles from './PieceToggles.svelte';

  const { cutting, work, onclose }: { cutting: Cutting; work: Work; onclose: () => void } = $props();
  const workspace = useWorkspace();
  const { slab, layout, steps } = $derived(work);
  const words = $derived(t.floor.breakSlab(layout.kind));

  /** Kept apart from the served state, so that a change in the office leaves the sawyer's choice alone. */
  const chosen = new SvelteSet(untrack(() => piecesOff(steps, cutting.place)));
  const whole = $derived([...chosen].filter((index) => !slab.broken.includes(index)));

  const toggle = (index: number): unknown => chosen.delete(index) || chosen.add(index);

  async function writeOff(): Promise<void> {
    // This dialog is gone by the time that the answer comes.
    const { kind } = layout;
    if (!(await cutting.change('floor.breakSlab', { id: slab.id, whole }))) return;
    const orderIds = cutting.plan?.toReplan;
    if (!orderIds?.length) return;
    workspace.planOrders(orderIds);
    await workspace.planning.start({ orderIds, kind });
  }
</script>

<Dialog title={words.title} width={1180} {onclose}>
  <p>{words.advice}</p>
  <PieceToggles {layout} chosen={whole} locked={slab.broken} words={words.states} tone="success" ontoggle={toggle} />
  {#snippet actions()}
    <Button label={words.cancel} data-autofocus onclick={onclose} />
    <Button label={words.confirm} look="primary" aria-busy={cutting.busy} onclick={writeOff} />
  {/snippet}
</Dialog>
