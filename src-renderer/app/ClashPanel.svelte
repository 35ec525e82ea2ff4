<!-- Not a dialog: it appears in the middle of typing, and must not take the keys that follow. -->
<script lang="ts">
  import type { Dispute } from '../backend/clashes.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import { wordClash } from './clash-words.ts';
  import { useWorkspace } from './workspace.svelte.ts';

  const MOST_SHOWN = 50;
  const SIDES = ['mine', 'theirs'] as const;

  const { dispute }: { dispute: Dispute } = $props();
  const { materials } = useWorkspace();
  const words = $derived(t.saving.clash);
  const { clashes, name } = $derived(dispute);
</script>

<Callout tone="error" title={words.title(name)}>
  {words.advice}
  {#snippet action()}
    {#each clashes.length > 1 ? SIDES : [] as side (side)}
      <Button label={words.keepAll[side]} onclick={() => dispute.settle(clashes, side)} />
    {/each}
  {/snippet}
</Callout>
<section class="clashes" aria-label={words.title(name)}>
  <table aria-label={words.title(name)}>
    <thead class="small muted">
      <tr><th>{words.where}</th><th>{words.mine}</th><th>{words.theirs}</th></tr>
    </thead>
    <tbody>
      {#each clashes.slice(0, MOST_SHOWN) as clash (`${clash.rowId} ${clash.field}`)}
        {@const said = wordClash(clash, { ...dispute, materials: materials.list })}
        <tr>
          <th scope="row">{said.where}</th>
          {#each SIDES as side (side)}
            <td>
              <div>
                <Button label={words.keep[side]} onclick={() => dispute.settle([clash], side)} />
                <strong>{said[side]}</strong>
              </div>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if clashes.length > MOST_SHOWN}<p class="muted">{words.more(clashes.length - MOST_SHOWN)}</p>{/if}
</section>

<style>
  .clashes {
    flex: none;
    max-height: 168px;
    padding: 4px 16px 8px 42px;
    overflow-y: auto;
    border-bottom: 1px solid var(--line-strong);
    background: var(--panel);
  }
  table {
    border-collapse: collapse;
  }
  th,
  td {
    min-width: 200px;
    padding: 3px 32px 3px 0;
    font-weight: 400;
    text-align: left;
  }
  td div {
    display: flex;
    align-items: center;
    gap: 10px;
    overflow-wrap: anywhere;
  }
</style>
