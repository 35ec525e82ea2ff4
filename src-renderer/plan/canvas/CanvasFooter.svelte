<script lang="ts">
  import { sampleOf } from '../../../src-main/domain/drawing/projection.ts';
  import { legendOf, type Shape } from '../../../src-main/domain/drawing/scene.ts';
  import { itemsOf } from '../../drawing/styles.ts';
  import SvgPainter from '../../drawing/SvgPainter.svelte';
  import { t } from '../../text/index.ts';

  interface Props {
    status: string;
    /** Shown while there is no status. */
    hint: string;
    scene: Shape[];
  }

  const SAMPLE = { x: 0.5, y: 0.5, width: 17, height: 13 };
  const MOST_BESIDE_STATUS = 5;

  const { status, hint, scene }: Props = $props();
  const { remnant, waste, trim, defect, finishedEdge, cutout, brokenOff, stopped } = $derived(t.plan);
  const { mitred: mitre, seam } = $derived(t.tops.work);
  const names = $derived({
    remnant,
    waste,
    stock: trim,
    outside: brokenOff,
    defect,
    cutout,
    edge: finishedEdge,
    mitre,
    seam,
    stopped,
  });
  const all = $derived(legendOf(scene, names));
  const isLong = $derived(all.length > MOST_BESIDE_STATUS);
  /** A long one has a line of its own, and leaves out what the drawing names itself. */
  const legend = $derived(all.filter(({ shape }) => !isLong || shape.role !== 'remnant'));
</script>

<footer class={['in-line small', { long: isLong }]}>
  <p class="clipped" role="status">{status}</p>
  {#if !status}<p class="muted clipped">{hint}</p>{/if}
  <ul class="in-line muted" aria-hidden="true">
    {#each legend as { name, shape } (name)}
      <li class="in-line">
        <svg width="18" height="14">
          {#if shape.role === 'waste'}
            <pattern id="hatch" width="4" height="4" patternUnits="userSpaceOnUse">
              <path d="M0 4L4 0" stroke="var(--stone-hatch)" />
            </pattern>
          {/if}
          <SvgPainter items={sampleOf(shape, SAMPLE).flatMap((figure) => itemsOf(figure))} />
        </svg>
        {name}
      </li>
    {/each}
  </ul>
</footer>

<style>
  footer {
    height: 28px;
    padding: 0 16px;
  }
  ul {
    flex: none;
    gap: 14px;
    margin-left: auto;
    padding-left: 14px;
  }
  .long {
    display: grid;
    grid-template: 20px auto / minmax(0, auto) minmax(0, 1fr);
    gap: 0;
    height: auto;
    padding-bottom: 4px;
  }
  .long ul {
    flex-wrap: wrap;
    grid-column: 1 / -1;
    gap: 0 10px;
    margin: 0;
    padding: 0;
  }
  li {
    gap: 5px;
  }
  svg {
    outline: 1px solid var(--line-strong);
    outline-offset: -1px;
  }
</style>
