<!-- A short list that is edited in place. It offers undo itself, since a notice is out of reach behind a dialog. -->
<script lang="ts" generics="Item">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { tick, type Snippet } from 'svelte';
  import { t } from '../text/index.ts';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    /** Each with its width in pixels. One with none takes the rest. */
    columns: [title: string, width?: number][];
    items: Item[];
    nameOf: (item: Item, number: number) => string;
    onchange: (items: Item[]) => void;
    /** One `td` for each column. `label` names a cell's control. */
    cells: Snippet<[item: Item, index: number, label: (column: string) => string]>;
  }

  const { title, columns, items, nameOf, onchange, cells }: Props = $props();
  let removed = $state.raw<{ item: Item; index: number; left: number }>();
  let frame: HTMLElement;

  async function remove(index: number): Promise<void> {
    removed = { item: items[index], index, left: items.length - 1 };
    onchange(items.toSpliced(index, 1));
    await tick();
    frame.querySelector<HTMLElement>('p button')?.focus();
  }

  /** Puts the cursor in a row. */
  export async function focus(index: number, selector = 'input'): Promise<void> {
    await tick();
    frame.querySelector('tbody')?.rows[index]?.querySelector<HTMLElement>(selector)?.focus();
  }

  function putBack({ item, index }: { item: Item; index: number }): Promise<void> {
    removed = undefined;
    onchange(items.toSpliced(index, 0, item));
    return focus(index);
  }
</script>

<div bind:this={frame}>
  {#if items.length > 0}
    <table aria-label={title}>
      <thead class="small muted">
        <tr>
          {#each columns as [heading, width] (heading)}
            <th scope="col" style:width={width && `${width}px`}>{heading}</th>
          {/each}
          <th class="end"><span class="unseen">{t.app.delete}</span></th>
        </tr>
      </thead>
      <tbody>
        <!-- Rows go by their places, so text that a box has refused must not outlive a change of those. -->
        {#key removed}
          {#each items as item, index (index)}
            {@const name = nameOf(item, index + 1)}
            <tr>
              {@render cells(item, index, (column) => `${column}, ${name}`)}
              <td><Button label="{t.app.delete}: {name}" icon={Trash2} look="icon" onclick={() => remove(index)} /></td>
            </tr>
          {/each}
        {/key}
      </tbody>
    </table>
  {/if}
  {#if removed?.left === items.length}
    {@const last = removed}
    <p class="in-line small muted" role="status">
      {t.app.deleted(nameOf(last.item, last.index + 1))}
      <Button label={t.app.undo} look="quiet" onclick={() => putBack(last)} />
    </p>
  {/if}
</div>

<style>
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }
  th {
    position: relative;
    font-weight: 500;
    text-align: start;
  }
  tbody :global(td) {
    padding: 2px 4px 2px 0;
  }
  .end {
    width: 32px;
  }
</style>
