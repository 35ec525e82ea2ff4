<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import { t } from '../../text/index.ts';
  import type { Column } from './columns.ts';

  interface Props {
    title: string;
    summary: string;
    columns: Column<Row>[];
    children: Snippet;
  }

  const { title, summary, columns, children }: Props = $props();
</script>

<section>
  <header>
    <h2>{title}</h2>
    <p class="muted">{summary}</p>
  </header>
  <div class="scroller">
    <table aria-label={title}>
      <thead class="small muted">
        <tr>
          <th style:width="38px"><span class="unseen">{t.sheet.row}</span></th>
          {#each columns as column (column.key)}
            <th scope="col" class={column.type} style:width="{column.width}px">
              {column.title}
              {#if 'unit' in column}<span class="unit">{column.unit}</span>{/if}
            </th>
          {/each}
          <th><span class="unseen">{t.sheet.problems}</span></th>
          <th style:width="32px"><span class="unseen">{t.app.delete}</span></th>
        </tr>
      </thead>
      {@render children()}
    </table>
  </div>
  <ul class="small muted">
    {#each t.sheet.keys as [key, meaning] (key)}<li><kbd>{key}</kbd> {meaning}</li>{/each}
  </ul>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 8px;
    min-height: 0;
    padding: 20px 20px 14px;
  }
  header {
    display: flex;
    align-items: baseline;
    gap: 12px;
  }
  .scroller {
    position: relative;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--panel);
  }
  table {
    width: 100%;
    min-width: 940px;
    border-spacing: 0;
    table-layout: fixed;
  }
  table :global(tbody tr:last-child > *) {
    border-bottom: 0;
  }
  th {
    position: sticky;
    z-index: 1;
    top: 0;
    height: 30px;
    padding: 0 9px;
    border-bottom: 1px solid var(--line-strong);
    background: var(--panel);
    font-weight: 600;
    text-align: start;
    white-space: nowrap;
  }
  .number {
    text-align: end;
  }
  .check {
    text-align: center;
  }
  .unit {
    font-weight: 400;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 18px;
    margin-top: 2px;
  }
  kbd {
    padding: 1px 5px;
    border: 1px solid var(--line);
    border-radius: 4px;
    background: var(--panel);
    font: inherit;
  }
</style>
