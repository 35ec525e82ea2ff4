<script lang="ts">
  import { distinct } from '../../src-main/domain/lists.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import { describePlace } from './describe.ts';
  import type { ListDraft } from './list-draft.svelte.ts';
  import { focusNextStep } from './next-step.ts';

  const { list }: { list: ListDraft } = $props();
  const words = t.importing;
  /** The rest follow as these are mended, and the table marks them all. */
  const MOST_SHOWN = 20;

  let section = $state<HTMLElement>();
  const { badCells } = $derived(list.reading);
  const rowCount = $derived(distinct(badCells.map(({ sheet, row }) => `${sheet} ${row}`)).length);

  const toNext = (): Promise<void> => focusNextStep(() => section);

  function leaveOut(cells: typeof badCells): void {
    list.setRows(cells, 'skip');
    void toNext();
  }
</script>

{#if badCells.length > 0}
  <section bind:this={section} aria-label={words.badRows}>
    <header>
      <h3>{words.badRows}</h3>
      {#if rowCount > 1}<Button
          label={words.leaveOutAll(rowCount)}
          look="quiet"
          onclick={() => leaveOut(badCells)}
        />{/if}
    </header>
    <ul>
      {#each badCells.slice(0, MOST_SHOWN) as cell (`${cell.sheet} ${cell.row} ${cell.column} ${cell.code}`)}
        {@const place = describePlace(list, cell)}
        <li class="framed">
          <p><strong>{place}:</strong> {words.causes[cell.code]}</p>
          <div>
            <input
              class="control"
              aria-label={words.correct(place)}
              aria-invalid="true"
              value={cell.value}
              autocomplete="off"
              onchange={({ currentTarget }) => list.correct(cell, currentTarget.value)}
              onkeydown={({ key }) => key === 'Enter' && setTimeout(toNext)}
            />
            <Button label={words.leaveOut} onclick={() => leaveOut([cell])} />
          </div>
        </li>
      {/each}
    </ul>
    {#if badCells.length > MOST_SHOWN}<p class="muted">{words.moreBadCells(badCells.length - MOST_SHOWN)}</p>{/if}
  </section>
{/if}

<style>
  header,
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 6px;
  }
  li {
    padding: 8px 10px;
  }
</style>
