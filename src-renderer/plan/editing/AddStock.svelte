<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { pieceOf, stockOf, type Stock } from '../../../src-main/domain/job/job.ts';
  import { fold } from '../../../src-main/domain/records/search.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { format, t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import { oneStop } from '../lists/one-stop.ts';
  import { whereabouts } from '../lots.ts';
  import StockMark from '../StockMark.svelte';
  import type { Editor } from './editor.svelte.ts';

  const MOST_LISTED = 100;

  const { editor }: { editor: Editor } = $props();
  const { backend, saves, notices } = useWorkspace();
  const { job } = $derived(editor);
  const title = $derived(t.editing.add.title(job.kind));

  let free = $state.raw<Stock[] | null>(null);
  let search = $state('');
  const factsOf = (stock: Stock): string => [stock.material, whereabouts(stock)].filter(Boolean).join(' · ');
  const found = $derived(
    free?.filter((stock) => fold(`${stock.label} ${factsOf(stock)}`).includes(fold(search))) ?? [],
  );

  async function open(): Promise<void> {
    if (!(await saves.flush())) return notices.warn(t.editing.unsaved);
    search = '';
    const ids = await backend.ask('editing.freeStock', { id: editor.id });
    // Stock is added for what lies in the tray, so its materials come first.
    const wanted = editor.plan.unplaced.map(({ piece }) => pieceOf(job, piece).material);
    const rank = ({ material }: Stock): number => (wanted.includes(material) ? 0 : 1);
    free = ids?.map((id) => stockOf(job, id)).sort((a, b) => rank(a) - rank(b)) ?? null;
  }

  function add({ id }: Stock): void {
    free = null;
    editor.apply('addStock', { stock: id });
  }
</script>

<Button label={title} icon={Plus} onclick={open} />
{#if free}
  <Dialog {title} width={640} onclose={() => (free = null)}>
    {#if free.length === 0}
      <p class="muted">{t.editing.add.none}</p>
    {:else}
      <Field label={t.editing.add.search} bind:value={search} data-autofocus />
      <ul aria-label={t.editing.add.free} {@attach oneStop}>
        {#each found.slice(0, MOST_LISTED) as stock (stock.id)}
          <li>
            <button type="button" onclick={() => add(stock)}>
              <strong class="clipped">{stock.label}</strong>
              <StockMark {stock} />
              <span class="facts small muted clipped">{factsOf(stock)}</span>
              <span class="figures">{format.size(job.kind, stock)}</span>
            </button>
          </li>
        {/each}
      </ul>
      <p class="small muted">{t.editing.add.listed(Math.min(MOST_LISTED, found.length), free.length)}</p>
    {/if}
  </Dialog>
{/if}

<style>
  ul {
    height: 45vh;
    overflow-y: auto;
  }
  button {
    display: flex;
    align-items: baseline;
    gap: 8px;
    width: 100%;
    padding: 7px 8px;
    border-bottom: 1px solid var(--line);
    white-space: nowrap;
  }
  button:hover {
    background: var(--hover);
  }
  .facts {
    flex: 1;
  }
</style>
