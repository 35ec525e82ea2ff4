<script lang="ts">
  import { nextSeam, nextStretch } from '../../../src-main/domain/tops/edits.ts';
  import { cornerOf, IN_ONE_PIECE, letterOf, returnsOf, TOP_LIMITS } from '../../../src-main/domain/tops/top.ts';
  import type { SizedTop, Top, Way } from '../../../src-main/domain/tops/top.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { t } from '../../text/index.ts';
  import Segmented from '../../ui/Segmented.svelte';
  import { describeWay } from '../line-words.ts';
  import PlaceList from './PlaceList.svelte';

  const { top, ways, onchange }: { top: SizedTop; ways: Way[]; onchange: (top: Top) => void } = $props();
  const { settings } = useWorkspace();
  const [words, { unit }] = $derived([t.topEditor.seams, settings.values] as const);

  /** Comes back when the seams are fixed again, unless the top has lost a leg since. */
  let last: { way: Way; legs: string } | undefined;

  function chooseBy(chooser: 'planner' | 'fixed'): void {
    const legs = returnsOf(top).join();
    if (top.way) last = { way: top.way, legs };
    const way = last?.legs === legs ? last.way : (ways.at(0) ?? IN_ONE_PIECE);
    onchange({ ...top, way: chooser === 'fixed' ? way : null });
  }
</script>

<div>
  <Segmented label={words.chooser} options={words.choosers} value={top.way ? 'fixed' : 'planner'} onchange={chooseBy} />
</div>
{#if top.way}
  {@const way = top.way}
  {#each returnsOf(top) as name (name)}
    {@const letter = letterOf(top, name)}
    <div class="in-line corner">
      <span aria-hidden="true">{words.corner(letter)}</span>
      <Segmented
        label={words.corner(letter)}
        options={{ whole: words.whole, main: t.tops.legRunsThrough('A'), return: t.tops.legRunsThrough(letter) }}
        value={cornerOf(way, name)}
        onchange={(corner) => onchange({ ...top, way: { ...way, corners: { ...way.corners, [name]: corner } } })}
      />
    </div>
  {/each}
  <PlaceList
    {top}
    words={words.straight}
    keys={['at']}
    items={way.seams}
    most={TOP_LIMITS.seams}
    next={() => nextSeam(top, way, unit)}
    onchange={(seams) => onchange({ ...top, way: { ...way, seams } })}
  />
{/if}
{#if !top.way || top.avoid.length > 0}
  <PlaceList
    {top}
    words={words.stretches}
    keys={['from', 'to']}
    items={top.avoid}
    most={TOP_LIMITS.stretches}
    next={() => nextStretch(top, unit)}
    onchange={(avoid) => onchange({ ...top, avoid })}
  />
{/if}
<p class="small muted">{words.help}</p>
{#if !top.way && ways.length > 0}
  <section class="small">
    <h3>{words.offered(ways.length)}</h3>
    <ul class="muted">
      {#each ways as way, index (index)}<li>{describeWay(top, way)}</li>{/each}
    </ul>
  </section>
{/if}

<style>
  .corner {
    gap: 12px;
  }
  h3 {
    font-size: inherit;
  }
</style>
