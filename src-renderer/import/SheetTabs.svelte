<script lang="ts">
  import { t } from '../text/index.ts';
  import type { ListDraft } from './list-draft.svelte.ts';

  let { list, shown = $bindable() }: { list: ListDraft; shown: number } = $props();
</script>

<ul aria-label={t.importing.sheets.title}>
  {#each list.reading.sheets as { name, used, why }, sheet (sheet)}
    <li class={{ shown: sheet === shown }} title={t.importing.sheets.why[why]}>
      <input
        type="checkbox"
        aria-label={t.importing.sheets.use(name)}
        checked={used}
        onchange={({ currentTarget }) => list.useSheet(sheet, currentTarget.checked)}
      />
      <button type="button" class="clipped" aria-pressed={sheet === shown} onclick={() => (shown = sheet)}>
        {name}
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex: none;
    gap: 6px;
    overflow-x: auto;
  }
  li {
    display: flex;
    flex: none;
    align-items: center;
    padding-left: 10px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  button {
    max-width: 220px;
    padding: 5px 10px 5px 8px;
  }
  .shown {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
