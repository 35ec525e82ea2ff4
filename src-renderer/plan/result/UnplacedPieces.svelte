<script lang="ts">
  import { sizeInMetres } from '../../../src-main/domain/job/job.ts';
  import { misfitsFirst, shortfalls } from '../../../src-main/domain/plan/purchases.ts';
  import { format, t } from '../../text/index.ts';
  import { whyUnplaced } from '../../text/shared-wording.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { PlanView } from '../plan-view.ts';
  import { unplacedLines, unplacedTitle } from '../unplaced-words.ts';

  /** The drawing needs the room, so the rest are in a dialog. */
  const MOST_SHOWN = 2;

  const { view, hasTray }: { view: PlanView; hasTray: boolean } = $props();
  const { job } = $derived(view);
  /** What a person has set aside needs no explaining beside the tray that holds it. */
  const unplaced = $derived(
    misfitsFirst(view.plan.unplaced.filter(({ cause }) => !hasTray || cause?.code !== 'set-aside')),
  );
  const lines = $derived(unplacedLines(job, unplaced));
  const missing = $derived(
    shortfalls(job, view.plan).map(({ material, size }) =>
      t.plan.shortfall(format.extent(job.kind, sizeInMetres(job.kind, { length: size, width: 1 })), material),
    ),
  );
  const title = $derived(unplacedTitle(job, unplaced));

  let isOpen = $state(false);
</script>

{#snippet reasons(shown: typeof lines)}
  <ul>
    {#each shown as { first, name, detail } (first)}
      <li>
        <strong>{name}</strong>
        <span class="muted">({detail}):</span>
        {whyUnplaced(job, first)}
      </li>
    {/each}
  </ul>
  {#if missing.length > 0}<p>{t.plan.shortfalls(missing)}</p>{/if}
{/snippet}

{#if unplaced.length > 0}
  <Callout tone="warning" {title}>
    {@render reasons(lines.slice(0, MOST_SHOWN))}
    {#snippet action()}
      {#if lines.length > MOST_SHOWN}<Button label={t.plan.allUnplaced} onclick={() => (isOpen = true)} />{/if}
    {/snippet}
  </Callout>
  {#if isOpen}
    <Dialog {title} width={900} onclose={() => (isOpen = false)}>{@render reasons(lines)}</Dialog>
  {/if}
{/if}
