<script lang="ts">
  import { brokenCorners } from '../../src-main/domain/drawing/features.ts';
  import type { Work } from '../../src-main/domain/floor/state.ts';
  import { formatCode } from '../../src-main/domain/plan/codes.ts';
  import Caution from '../plan/Caution.svelte';
  import { format, t } from '../text/index.ts';
  import type { Cutting } from './cutting.svelte.ts';
  import FinishStep from './FinishStep.svelte';
  import Huge from './Huge.svelte';
  import PieceStep from './PieceStep.svelte';
  import SawStep from './SawStep.svelte';
  import StationTags from './StationTags.svelte';
  import TrimStep from './TrimStep.svelte';

  const { cutting, work, hasPhoto }: { cutting: Cutting; work: Work; hasPhoto: boolean } = $props();
  const { slab, layout, repeat, alike } = $derived(work);
  const { kind, stock } = $derived(layout);
  const step = $derived(work.steps[cutting.place]);
  const words = t.floor.steps;
  const repeats = $derived(repeat - 1 + alike.length);

  const codeOf = (what: 'piece' | 'remnant', index: number): string =>
    formatCode({ what, planId: slab.planId, slab: slab.number, number: index + 1 });
  const howToLay = $derived.by(() => {
    if (stock.outline) return words.outline(brokenCorners(layout.usable, stock.outline), stock.defects.length > 0);
    if (stock.defects.length > 0) return words.defects;
    return hasPhoto ? t.photos.lay : '';
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section aria-label={t.floor.step} aria-live="polite" tabindex="0">
  {#if step.type === 'fetch'}
    <h2>{words.fetch(kind, stock.remnant)}</h2>
    <Huge text={stock.label} isCode />
    <p class="lead figures">{format.size(kind, stock)}</p>
    <p>{[stock.material, stock.lot && words.lot(stock.lot)].filter(Boolean).join(' · ')}</p>
    {#if stock.buy}
      <Caution text={words.toBuy} />
    {:else if slab.location}
      <p class="lead">{words.standsAt(slab.location)}</p>
    {/if}
    {#if howToLay}<Caution text={howToLay} />{/if}
    {#if repeats > 1}<p class="muted">{words.repeat(repeat, repeats)}</p>{/if}
  {:else if step.type === 'stations'}
    <h2>{words.setUp}</h2>
    <StationTags tags={step.opening.map((stay) => ({ stay }))} />
  {:else if step.type === 'trim'}
    <TrimStep {layout} />
  {:else if step.type === 'cut'}
    <SawStep {work} place={cutting.place} {step} />
  {:else if step.type === 'piece'}
    <PieceStep {work} place={cutting.place} index={step.index} code={codeOf('piece', step.index)} />
  {:else if step.type === 'remnant'}
    <h2>{words.remnant}</h2>
    <Huge text={codeOf('remnant', step.index)} isCode />
    <p class="lead figures">{format.size(kind, layout.remnants[step.index])}</p>
    <p class="muted">{words.remnantAdvice(kind)}</p>
  {:else}
    <FinishStep {cutting} {work} />
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 10px;
    padding: 20px 24px;
    overflow: hidden auto;
    border-left: 1px solid var(--line);
    background: var(--panel);
    container-type: size;
    font-size: var(--text-large);
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  section :global(h2) {
    color: var(--muted);
    font-size: var(--text-title);
  }
  section :global(.lead) {
    font-size: 40px;
    font-weight: 600;
  }
</style>
