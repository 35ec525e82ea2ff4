<script lang="ts">
  import MoveHorizontal from '@lucide/svelte/icons/move-horizontal';
  import MoveVertical from '@lucide/svelte/icons/move-vertical';
  import type { Work } from '../../src-main/domain/floor/state.ts';
  import { formatCode } from '../../src-main/domain/plan/codes.ts';
  import { unitFor, type Scale } from '../../src-main/domain/measures/typed-length.ts';
  import Caution from '../plan/Caution.svelte';
  import { cutWords } from '../plan/cut-words.ts';
  import { format, t } from '../text/index.ts';
  import type { Cutting } from './cutting.svelte.ts';
  import FinishStep from './FinishStep.svelte';
  import PieceStep from './PieceStep.svelte';
  import StationTags from './StationTags.svelte';

  const { cutting, work, hasPhoto }: { cutting: Cutting; work: Work; hasPhoto: boolean } = $props();
  const { slab, layout, kerf, repeat, alike } = $derived(work);
  const { kind, stock } = $derived(layout);
  const step = $derived(work.steps[cutting.place]);
  const words = t.floor.steps;
  const repeats = $derived(repeat - 1 + alike.length);
  const cuts = $derived(work.steps.filter(({ type }) => type === 'cut').length);

  const codeOf = (what: 'piece' | 'remnant', index: number): string =>
    formatCode({ what, planId: slab.planId, slab: slab.number, number: index + 1 });
  const unitOf = (scale: Scale): string => t.units.inPhrase[unitFor(scale, format.notation.unit)];
  const unbroken = (size: string): string => size.replaceAll(' ', '\u00a0');
</script>

{#snippet code(text: string)}
  <p class="huge" style:font-size="clamp(32px, {120 / text.length}cqw, 22cqh)">{text}</p>
{/snippet}

{#snippet huge(text: string)}
  <!-- As large as the card's width allows, so that a figure never wraps. -->
  <p class="huge figures" style:font-size="clamp(32px, {150 / text.length}cqw, 36cqh)">{text}</p>
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section aria-label={t.floor.step} aria-live="polite" tabindex="0">
  {#if step.type === 'fetch'}
    <h2>{words.fetch(kind, stock.remnant)}</h2>
    {@render code(stock.label)}
    <p class="lead figures">{format.size(kind, stock)}</p>
    <p>{[stock.material, stock.lot && words.lot(stock.lot)].filter(Boolean).join(' · ')}</p>
    {#if stock.buy}
      <Caution text={words.toBuy} />
    {:else if slab.location}
      <p class="lead">{words.standsAt(slab.location)}</p>
    {/if}
    {#if stock.defects.length > 0}
      <Caution text={words.defects} />
    {:else if hasPhoto}
      <Caution text={t.photos.lay} />
    {/if}
    {#if repeats > 1}<p class="muted">{words.repeat(repeat, repeats)}</p>{/if}
  {:else if step.type === 'stations'}
    <h2>{words.setUp}</h2>
    <StationTags tags={step.opening.map((stay) => ({ stay }))} />
  {:else if step.type === 'trim'}
    <h2>{t.plan.trim}</h2>
    {@render huge(format.length(stock.trim, 'fine'))}
    <p class="lead">{words.trim(kind, unitOf('fine'))}</p>
    <p class="muted">{words.trimLeaves(unbroken(format.size(kind, layout.usable)))}</p>
  {:else if step.type === 'cut'}
    {@const { way, amount, edge } = cutWords(step.cut, kind, kerf)}
    {@const Arrow = step.cut.cut.axis === 'x' ? MoveVertical : MoveHorizontal}
    <h2>{words.cut(step.cut.number, cuts)}</h2>
    {#if way !== t.plan.cut}<p class="lead way">
        <Arrow size={40} color="var(--danger)" aria-hidden="true" />{way}
      </p>{/if}
    {@render huge(amount)}
    <p class="lead">{unitOf('side')} {edge}</p>
    <p class="muted figures">{t.plan.onPlate(unbroken(format.size(kind, step.cut.plate)))}</p>
    {#if kind === 'roll'}
      <p class="muted figures">{words.knife(format.length(step.cut.cut.at - layout.usable.x))}</p>
    {/if}
  {:else if step.type === 'piece'}
    <PieceStep {work} index={step.index} code={codeOf('piece', step.index)} />
  {:else if step.type === 'remnant'}
    <h2>{words.remnant}</h2>
    {@render code(codeOf('remnant', step.index))}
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
  .huge {
    font-weight: 700;
    letter-spacing: -0.02em;
    line-height: 1.05;
  }
  section :global(.lead) {
    font-size: 40px;
    font-weight: 600;
  }
  .way {
    display: flex;
    align-items: center;
    gap: 10px;
  }
</style>
