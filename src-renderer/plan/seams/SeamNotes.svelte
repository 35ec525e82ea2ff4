<!-- What a plan says of its tops, and of what it narrowly misses. A plan of plain pieces most often shows none of it. -->
<script lang="ts">
  import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import SquareSplitHorizontal from '@lucide/svelte/icons/square-split-horizontal';
  import Unlink2 from '@lucide/svelte/icons/unlink-2';
  import { chosenSeams, veinBreaksIn } from '../../../src-main/domain/plan/chosen-seams.ts';
  import type { SavedPlan } from '../../../src-main/shop/api.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import type { Costing } from '../cost-words.ts';
  import type { PlanView } from '../plan-view.ts';
  import ListNote from '../result/ListNote.svelte';
  import NoteBar from '../result/NoteBar.svelte';
  import PreviewDialog from './PreviewDialog.svelte';
  import { changeWords, costSum, nearMissWords, veinBreakWords } from './seam-words.ts';
  import SeamDialog from './SeamDialog.svelte';

  interface Props {
    view: PlanView;
    costing: Costing;
    /** Null while it is being made. */
    saved: SavedPlan | null;
    /** It is a draft that can be planned again. */
    isOpenToChange: boolean;
    isEdited: boolean;
  }

  const { view, costing, saved, isOpenToChange, isEdited }: Props = $props();
  const { planning } = useWorkspace();
  const { job, plan } = $derived(view);
  const tops = $derived(chosenSeams(job, plan.layouts, saved?.forced));
  /** The line may be too short for all, so the tops that have seams come first. */
  const cut = $derived(
    tops
      .toSorted((a, b) => (b.option?.seams ?? 0) - (a.option?.seams ?? 0))
      .flatMap(({ label, option }) => (option ? `${label}: ${option.label}` : [])),
  );
  const sum = $derived(costSum(costing, job, plan.layouts));
  /** Both compare the plan as it was made. */
  const { before, nearMisses = [] } = $derived<Partial<SavedPlan>>(saved && isOpenToChange && !isEdited ? saved : {});

  let open = $state.raw<{ what: 'seams' | 'preview'; planId: number }>();
  const shown = $derived(open?.planId === saved?.id ? open?.what : undefined);
  const show = (what: 'seams' | 'preview'): void => void (open = saved ? { what, planId: saved.id } : undefined);
  const close = (): void => (open = undefined);
</script>

{#if cut.length > 0 || tops.some(({ forced }) => forced)}
  <NoteBar label={t.seams.title}>
    <SquareSplitHorizontal size={16} aria-hidden="true" />
    <p class="clipped"><strong>{t.seams.title}:</strong> {cut.join('; ') || t.seams.notCut}.</p>
    <span class="muted figures">{sum}</span>
    <Button label={t.seams.open} style="height: 24px" disabled={!saved} onclick={() => show('seams')} />
    <Button
      label={t.seams.preview.open}
      style="height: 24px"
      disabled={!saved || cut.length === 0}
      onclick={() => show('preview')}
    />
  </NoteBar>
{/if}
{#if before}
  {@const { what, price } = changeWords(costing, job, plan.layouts, before)}
  <NoteBar label={t.seams.change.title}>
    <GitCompareArrows size={16} aria-hidden="true" />
    <p class="clipped" title={what}>{what}:</p>
    <span><strong>{price}</strong></span>
    <Button
      label={t.seams.change.open(before.planId)}
      style="height: 24px"
      onclick={() => planning.show(before.planId)}
    />
  </NoteBar>
{/if}
<ListNote
  icon={Unlink2}
  title={t.seams.veinBreak.title}
  showAll={t.seams.veinBreak.showAll}
  lines={veinBreaksIn(job, plan.layouts).map((match) => veinBreakWords(job, match))}
/>
<ListNote
  icon={Lightbulb}
  title={t.seams.nearMiss.title}
  showAll={t.seams.nearMiss.showAll}
  aside={t.seams.nearMiss.help}
  lines={nearMisses.map((miss) => nearMissWords(job, miss))}
/>
{#if shown === 'seams'}
  <SeamDialog {job} {tops} {costing} {sum} {isOpenToChange} onclose={close} />
{:else if shown === 'preview' && saved}
  <PreviewDialog {view} {saved} onclose={close} />
{/if}

<style>
  span {
    flex: 1 0 auto;
  }
</style>
