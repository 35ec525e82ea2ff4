<script lang="ts">
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import { onSheet } from './describe.ts';
  import { focusNextStep } from './next-step.ts';
  import type { Preview } from './preview.svelte.ts';

  const { preview }: { preview: Preview } = $props();
  const words = t.importing.cautions;
  /** The table marks them all. */
  const MOST_SHOWN = 5;
  const { list, cautions } = $derived(preview);

  function leaveOut(): void {
    list.setRows(cautions, 'skip');
    void focusNextStep();
  }
</script>

{#if cautions.length > 0}
  <section aria-label={words.title[list.type]}>
    <h3>{words.title[list.type]}</h3>
    <div>
      {#each cautions.slice(0, MOST_SHOWN) as { sheet, row, text } (`${sheet} ${row}`)}
        <p><strong>{onSheet(list, sheet, t.importing.options.row(row + 1))}:</strong> {text}</p>
      {/each}
      {#if cautions.length > MOST_SHOWN}<p>{words.more(cautions.length - MOST_SHOWN)}</p>{/if}
      <Button
        label={cautions.length > 1 ? t.importing.leaveOutAll(cautions.length) : t.importing.leaveOut}
        onclick={leaveOut}
      />
    </div>
  </section>
{/if}

<style>
  div {
    display: grid;
    justify-items: start;
    gap: 6px;
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--warning-soft);
    overflow-wrap: anywhere;
  }
</style>
