<script lang="ts">
  import type { FloorSlab } from '../../../src-main/domain/records/floor.ts';
  import { sum } from '../../../src-main/domain/lists.ts';
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Caution from '../Caution.svelte';
  import type { PlanView } from '../plan-view.ts';
  import { tally } from '../../../src-main/domain/floor/slab-tally.ts';

  interface Props {
    id: number;
    view: PlanView;
    slabs: FloorSlab[];
    onconfirm: () => void;
    onclose: () => void;
  }

  const { id, view, slabs, onconfirm, onclose }: Props = $props();
  const words = t.planning.cancel;
  const { kind } = $derived(view.job);

  const waiting = $derived(slabs.filter(({ state }) => state === 'waiting'));
  const layouts = $derived(waiting.map(({ layout }) => view.layouts[layout]));
  const toBuy = $derived(layouts.filter(({ stock }) => stock.buy).length);
  const remnants = $derived(layouts.filter(({ stock }) => stock.remnant).length);
  const inYard = $derived(layouts.length - toBuy);
  const begun = $derived(waiting.find(({ step }) => step > 0));
  const { cut } = $derived(tally(slabs));
</script>

<Dialog title={words.title(id)} {onclose}>
  <ul>
    {#if inYard > 0}<li>{words.stock(kind, inYard - remnants, remnants)}</li>{/if}
    {#if toBuy > 0}<li>{words.toBuy(kind, toBuy)}</li>{/if}
    <li>{words.pieces(sum(layouts, ({ pieces }) => pieces.length))}</li>
    {#if cut > 0}<li>{words.kept(kind, cut)}</li>{/if}
  </ul>
  {#if begun}<Caution text={words.begun(kind, begun.number)} />{/if}
  <p class="muted">{words.final}</p>
  {#snippet actions()}
    <Button label={words.keep} data-autofocus onclick={onclose} />
    <Button label={words.action} look="primary" onclick={onconfirm} />
  {/snippet}
</Dialog>

<style>
  ul {
    padding-left: 18px;
    list-style: disc;
  }
</style>
