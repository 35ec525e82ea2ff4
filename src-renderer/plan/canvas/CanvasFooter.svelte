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

  const { status, hint, scene }: Props = $props();
  const { remnant, waste, trim, defect, finishedEdge } = $derived(t.plan);
  const names = $derived({ remnant, waste, stock: trim, defect, edge: finishedEdge });
</script>

<footer class="in-line small">
  <p class="clipped" role="status">{status}</p>
  {#if !status}<p class="muted clipped">{hint}</p>{/if}
  <ul class="in-line muted" aria-hidden="true">
    {#each legendOf(scene, names) as { name, shape } (name)}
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
  li {
    gap: 5px;
  }
  svg {
    outline: 1px solid var(--line-strong);
    outline-offset: -1px;
  }
</style>
