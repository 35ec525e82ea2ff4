<script lang="ts">
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { Live } from '../backend/live.svelte.ts';
  import { t } from '../text/index.ts';
  import { describeWarning } from './describe.ts';
  import type { Preview } from './preview.svelte.ts';

  const { preview }: { preview: Preview } = $props();
  const { backend } = useWorkspace();
  const words = t.importing.notes;

  const stored = new Live(backend, {
    topics: ['orders'],
    while: () => list.type === 'pieces',
    read: (shop) => shop.get('orders.search', {}),
  });
  const usedNumbers = $derived(stored.value?.rows.map(({ number }) => number) ?? []);
  const { list, destination, orders, pieces } = $derived(preview);
  const repeated = $derived(
    destination === 'each'
      ? orders.flatMap(({ number }) => (number && usedNumbers.includes(number) ? number : []))
      : [],
  );
  const notes = $derived([
    ...(repeated.length > 0 ? [words.repeatedOrders(repeated)] : []),
    ...(destination !== 'each' && orders.length > 1 ? [words.mergedOrders(orders.length)] : []),
    ...(pieces.some(({ raw, edges }) => raw && edges.length > 0) ? [words.rawSizes] : []),
    // Repeated codes are among the cautions, row by row.
    ...list.reading.warnings
      .filter(({ code }) => code !== 'code-repeated')
      .map((warning) => describeWarning(list, warning)),
  ]);
</script>

{#if notes.length > 0}
  <section aria-label={words.title}>
    <h3>{words.title}</h3>
    <ul class="muted">
      {#each notes as note, index (index)}<li>{note}</li>{/each}
    </ul>
  </section>
{/if}
