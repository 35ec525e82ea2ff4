<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { SavedPlan } from '../../src-main/shop/api.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { choiceRows } from './choice-rows.ts';
  import ChoiceTable from './ChoiceTable.svelte';
  import { Comparing } from './comparing.svelte.ts';
  import CostChart from './CostChart.svelte';

  const { plan, onclose }: { plan: SavedPlan; onclose: () => void } = $props();
  const workspace = useWorkspace();
  const comparing = new Comparing(
    workspace,
    untrack(() => plan.id),
  );
  onMount(() => comparing.start());

  const { comparison, trouble } = $derived(comparing);
  const rows = $derived(comparison ? choiceRows(plan, comparison.choices, comparison.done === 0) : []);
  const hasOwn = $derived(rows.some(({ index }) => index === 0));

  async function adopt(index: number): Promise<void> {
    await comparing.adopt(index);
    if (!comparing.trouble) onclose();
  }
</script>

<Dialog title={t.compare.title} width={plan.job.choices?.length ? 1220 : 1100} {onclose}>
  {#if trouble}<Callout tone="error" title={trouble} />{/if}
  {#if comparison}
    {@const { running, done, total, setbacks } = comparison}
    <p role="status" class="muted">
      {#if running}
        <progress max={total} value={done} aria-hidden="true"></progress>
        {t.compare.searching(done, total)}
      {:else}
        {done < total ? t.compare.cutShort(done, total) : t.compare.ended}
      {/if}
    </p>
    {#if rows.length > 0}<ChoiceTable {plan} {rows} busy={comparing.adopting} onadopt={adopt} />{/if}
    {#if !hasOwn}<p>{t.compare.uncuttable}</p>
    {:else if done === total && rows.length === 1}<p>{t.compare.unbeaten}</p>{/if}
    {#if plan.forced}<p>{t.compare.keepsSeams}</p>{/if}
    {#each setbacks as { restriction, unplaced }, index (index)}<p>{t.compare.setback(restriction, unplaced)}</p>{/each}
    {#if rows.length > 1}<CostChart {rows} />{/if}
  {/if}
  {#snippet actions()}
    <span class="small muted">{t.compare.adoptHelp}</span>
    <Button label={t.compare.close} data-autofocus onclick={onclose} />
  {/snippet}
</Dialog>

<style>
  p {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  span {
    flex: 1;
    align-self: center;
  }
</style>
