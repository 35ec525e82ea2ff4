<script lang="ts">
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import type { Cutting, Work } from './cutting.svelte.ts';
  import PieceToggles from './PieceToggles.svelte';
  import { indexesIn } from './steps.ts';

  const { cutting, work, onclose }: { cutting: Cutting; work: Work; onclose: () => void } = $props();
  const workspace = useWorkspace();
  const { slab, layout, steps } = $derived(work);
  const words = $derived(t.floor.breakSlab(layout.kind));

  let whole = $derived(
    indexesIn(steps.slice(0, cutting.place + 1), 'piece').filter((index) => !slab.broken.includes(index)),
  );

  function toggle(index: number): void {
    whole = whole.includes(index) ? whole.filter((own) => own !== index) : [...whole, index];
  }

  async function writeOff(): Promise<void> {
    // This dialog is gone by the time that the answer comes.
    const { kind } = layout;
    const orderIds = await cutting.breakSlab(slab, whole);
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
