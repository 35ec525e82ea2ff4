<script lang="ts">
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import CodeMatchCard from './CodeMatchCard.svelte';
  import { useWorkspace } from './workspace.svelte.ts';

  const { codes } = useWorkspace();
  const words = $derived(t.app.codes);
  const close = (): void => codes.close();
</script>

{#if codes.found}
  {@const { code, matches } = codes.found}
  <div class={{ 'from-afar': codes.isAtSaw }}>
    <Dialog title={words.title(code)} width={codes.isAtSaw ? 780 : 520} onclose={close}>
      {#if matches.some(({ loose }) => loose)}<p class="muted">{words.alike(matches.length)}</p>{/if}
      {#each matches as match, index (index)}
        <CodeMatchCard {match} onleave={close} />
      {:else}
        <p>{words.unknown}</p>
      {/each}
      {#snippet actions()}<Button label={words.close} data-autofocus onclick={close} />{/snippet}
    </Dialog>
  </div>
{/if}

<style>
  div {
    display: contents;
  }
</style>
