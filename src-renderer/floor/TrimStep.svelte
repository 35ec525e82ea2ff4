<script lang="ts">
  import type { Work } from '../../src-main/domain/floor/state.ts';
  import { trimsOf } from '../../src-main/domain/job/job.ts';
  import { distinct } from '../../src-main/domain/lists.ts';
  import { trimmedSides } from '../../src-main/domain/records/stock-edges.ts';
  import { format, t } from '../text/index.ts';
  import Huge from './Huge.svelte';
  import { unbroken, unitOf } from './step-words.ts';

  const { layout }: { layout: Work['layout'] } = $props();
  const { kind, stock, usable } = $derived(layout);
  const sides = $derived(trimmedSides(kind).map((edge) => ({ edge, trim: trimsOf(stock)[edge] })));
  const words = t.floor.steps;
</script>

<h2>{t.plan.trim}</h2>
{#if distinct(sides.map(({ trim }) => trim)).length === 1}
  <Huge text={format.length(sides[0].trim, 'fine')} />
  <p class="lead">{words.trim(kind, unitOf('fine'))}</p>
{:else}
  <dl class="lead figures">
    {#each sides as { edge, trim } (edge)}
      <dt>{words.sides[edge]}</dt>
      <dd class={{ muted: trim === 0 }}>{trim > 0 ? format.lengthWithUnit(trim, 'fine') : words.noTrim}</dd>
    {/each}
  </dl>
{/if}
<p class="muted">{words.trimLeaves(unbroken(format.size(kind, usable)))}</p>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 16px;
    margin: 8px 0;
  }
  dt {
    font-weight: 400;
  }
  dd {
    text-align: end;
  }
</style>
