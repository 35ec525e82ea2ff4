<script lang="ts">
  import { describeFailure } from '../text/describe-failure.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import ClashPanel from './ClashPanel.svelte';
  import { useWorkspace } from './workspace.svelte.ts';

  const RETRY_MS = 5000;

  const workspace = useWorkspace();
  const { failure } = $derived(workspace.saveStatus);
  const { backend, orders, materials, planning } = workspace;
  const disputes = $derived([...orders.records.disputes, ...materials.records.disputes]);

  $effect(() => {
    if (!failure) return;
    const timer = setTimeout(() => workspace.saves.flush(), RETRY_MS);
    return () => clearTimeout(timer);
  });
</script>

{#if backend.connection === 'lost'}
  <Callout tone="error" title={t.app.connectionLost}>{t.app.connectionAdvice}</Callout>
{:else if disputes.length > 0}
  {#key disputes[0].key}<ClashPanel dispute={disputes[0]} />{/key}
{:else if failure}
  <Callout tone="error" title={planning.isUnstored ? t.saving.planWaits : t.app.saveFailed}>
    <p>{describeFailure(failure)}</p>
    <p>{planning.isUnstored ? t.saving.planAdvice : t.app.keepOpen}</p>
    {#snippet action()}<Button label={t.app.retry} onclick={() => workspace.saves.flush()} />{/snippet}
  </Callout>
{/if}
