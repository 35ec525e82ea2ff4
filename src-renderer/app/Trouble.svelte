<script lang="ts">
  import { describeFailure } from '../text/describe-failure.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import { useWorkspace } from './workspace.svelte.ts';

  const RETRY_MS = 5000;

  const workspace = useWorkspace();
  const { failure } = $derived(workspace.saveStatus);

  $effect(() => {
    if (!failure) return;
    const timer = setTimeout(() => workspace.saves.flush(), RETRY_MS);
    return () => clearTimeout(timer);
  });
</script>

{#if workspace.backend.connection === 'lost'}
  <Callout tone="error" title={t.app.connectionLost}>{t.app.connectionAdvice}</Callout>
{:else if failure}
  <Callout tone="error" title={t.app.saveFailed}>
    <p>{describeFailure(failure)}</p>
    <p>{t.app.keepOpen}</p>
    {#snippet action()}<Button label={t.app.retry} onclick={() => workspace.saves.flush()} />{/snippet}
  </Callout>
{/if}
