<!-- A name on one line. Short of room, it gives up what it shares with others: "Cala… 2cm", not "Calacatta…". -->
<script lang="ts">
  import { nameParts } from './name-parts.ts';

  const { name, among }: { name: string; among: readonly string[] } = $props();
  const parts = $derived(nameParts(name, among));
  const last = $derived(parts.findLastIndex(({ isTelling }) => isTelling));
</script>

<span class="name" title={name}>
  {#each parts as { text, isTelling }, index (index)}
    {@const least = index === 0 || isTelling ? Math.min(text.length / 3, 2.4) : 0}
    <span class={{ telling: isTelling, last: index === last }} style:min-width="{least}em">{text}</span>
  {/each}
</span>

<style>
  .name {
    display: flex;
    min-width: 0;
    overflow: hidden;
  }
  .name > span {
    flex-shrink: 1e7;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: pre;
  }
  .name > .telling {
    flex-shrink: 1;
  }
  .name > .last {
    flex-shrink: 0;
  }
</style>
