<script lang="ts">
  import MoveHorizontal from '@lucide/svelte/icons/move-horizontal';
  import MoveVertical from '@lucide/svelte/icons/move-vertical';
  import type { Work } from '../../src-main/domain/floor/state.ts';
  import { cutsIn, type CutOfStep } from '../../src-main/domain/floor/steps.ts';
  import { distinct } from '../../src-main/domain/lists.ts';
  import Caution from '../plan/Caution.svelte';
  import { cutWords, plateWords, stopWords } from '../plan/cut-words.ts';
  import { format, t } from '../text/index.ts';
  import Huge from './Huge.svelte';
  import RunningTotals from './RunningTotals.svelte';
  import StationTags from './StationTags.svelte';
  import { settingsOf, unbroken, unitOf } from './step-words.ts';

  const { work, place, step }: { work: Work; place: number; step: CutOfStep } = $props();
  const { layout, kerf } = $derived(work);
  const { kind } = $derived(layout);
  const { cut, strips } = $derived(step);
  const words = t.floor.steps;

  const { way, amount, edge } = $derived(cutWords(cut, kind, kerf));
  const Arrow = $derived(cut.cut.axis === 'x' ? MoveVertical : MoveHorizontal);
  const [own, all] = $derived([cutsIn([step]).length, cutsIn(work.steps).length]);
  const plate = $derived(unbroken(format.size(kind, cut.plate)));
</script>

<h2>{own > 1 ? words.cuts(cut.number, cut.number + own - 1, all) : words.cut(cut.number, all)}</h2>
{#if way !== t.plan.cut}
  <p class="lead way"><Arrow size={40} color="var(--danger)" aria-hidden="true" />{way}</p>
{/if}
{#if strips}
  {@const [{ passes, sample, lengths }, settings] = [strips, settingsOf(strips.passes[0])]}
  {@const sizes = distinct(passes.map(([first]) => format.size(kind, first.plate)))}
  {@const { piece, stay } = layout.pieces[sample]}
  {#if settings.length === 1}
    <Huge text={amount} most={lengths.length > 0 ? 14 : 28} />
    <p><strong>{words.times(`${unitOf('side')} ${edge}`, passes[0].length)}</strong></p>
  {:else}
    <p class={['lead figures', { many: settings.length > 2 }]}>
      {settings.map(words.setting).map(unbroken).join(' · ')}
    </p>
    <p><strong>{words.inTurn(`${unitOf('side')} ${edge}`)}</strong></p>
  {/if}
  <p class={['figures', { muted: passes.length === 1 }]}>
    {passes.length > 1 ? words.eachStrip(passes.length, sizes.length === 1 ? plate : '') : plateWords(cut, plate)}
  </p>
  <p>{piece.label}: {lengths.length > 0 ? words.lengths(lengths.length) : words.strips(own)}</p>
  {#if lengths.length > 0}
    <StationTags tags={[{ stay }]} dense />
    <RunningTotals {work} {place} piece={piece.id} />
  {/if}
{:else}
  <Huge text={amount} most={cut.stopped ? 26 : undefined} />
  <p class="lead">{unitOf('side')} {edge}</p>
  <p class="muted figures">{plateWords(cut, plate)}</p>
  {#if cut.stopped}<Caution text="{t.plan.stopped}. {stopWords(cut)}" />{/if}
  {#if kind === 'roll'}<p class="muted figures">{words.knife(format.length(cut.cut.at - layout.usable.x))}</p>{/if}
{/if}

<style>
  p.lead.many {
    font-size: 32px;
  }
  .way {
    display: flex;
    align-items: center;
    gap: 10px;
  }
</style>
