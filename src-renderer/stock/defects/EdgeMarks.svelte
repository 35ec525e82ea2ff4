<!-- A slab's trim and outline, for an SVG whose origin is the slab's corner. -->
<script lang="ts">
  import type { Box, Point, Size } from '../../../src-main/domain/measures/geometry.ts';
  import type { OutlineDraft } from './outline-draft.svelte.ts';

  interface Props {
    stone: Size;
    scale: number;
    usable: Box | null;
    outline: OutlineDraft | undefined;
    /** Shows the points. They are taken hold of through `onpoint`, and a side through `onside`, by where it starts. */
    hasPoints: boolean;
    onpoint: (event: PointerEvent, id: string, at: Point) => void;
    onside: (event: PointerEvent, id: string) => void;
  }

  const { stone, scale, usable, outline, hasPoints, onpoint, onside }: Props = $props();

  /** In pixels. A point that lies off the slab is drawn just outside it, within reach. */
  const [RADIUS, OFF] = [8, 14];
  const [length, width] = $derived([stone.length * scale, stone.width * scale]);
  const frame = $derived(`M0 0H${length}V${width}H0Z`);
  const inner = $derived(
    usable
      ? `M${usable.x * scale} ${usable.y * scale}h${usable.length * scale}v${usable.width * scale}h${-usable.length * scale}Z`
      : '',
  );
  const spots = $derived(
    (outline?.placed ?? []).map((point) => ({
      point,
      x: Math.min(point.x * scale, length + OFF),
      y: Math.min(point.y * scale, width + OFF),
    })),
  );
  const crossing = $derived(outline?.crossing ?? []);
</script>

<path class="trim" d="{frame}{inner}" />
{#if spots.length > 2}
  <svg width={length} height={width}>
    <path class={['missing', { faint: hasPoints }]} d="{frame}M{spots.map(({ x, y }) => `${x} ${y}`).join('L')}Z" />
  </svg>
{/if}
{#each spots as from, index (from.point.id)}
  {@const to = spots[(index + 1) % spots.length]}
  {@const ends = { x1: from.x, y1: from.y, x2: to.x, y2: to.y }}
  <line class="halo" {...ends} />
  <line class={['side', { crossed: crossing.includes(index) }]} {...ends} />
  {#if hasPoints}
    <line role="presentation" class="grip" {...ends} onpointerdown={(event) => onside(event, from.point.id)} />
  {/if}
{/each}
{#each hasPoints ? spots : [] as { point, x, y } (point.id)}
  <g class={['point', { chosen: point.id === outline?.chosen }]}>
    <circle role="presentation" cx={x} cy={y} r={RADIUS} onpointerdown={(event) => onpoint(event, point.id, point)} />
    <text {x} {y}>{point.number}</text>
  </g>
{/each}

<style>
  path,
  .halo,
  .side,
  text {
    pointer-events: none;
  }
  path {
    fill-rule: evenodd;
  }
  .trim {
    fill: rgb(0 0 0 / 25%);
  }
  .missing {
    fill: rgb(0 0 0 / 55%);
  }
  /* The photo must show through while an outline is traced on it. */
  .faint {
    fill-opacity: 0.5;
  }
  .halo {
    stroke: white;
    stroke-width: 3.5;
  }
  .side {
    stroke: var(--on-stone);
    stroke-width: 1.5;
  }
  .crossed {
    stroke: rgb(200 35 25);
    stroke-width: 3;
    stroke-dasharray: 7 3;
  }
  .grip {
    stroke: transparent;
    stroke-width: 10;
    cursor: copy;
  }
  circle {
    fill: white;
    stroke: var(--on-stone);
    cursor: move;
  }
  text {
    fill: var(--on-stone);
    font-size: 10px;
    font-weight: 600;
    text-anchor: middle;
    dominant-baseline: central;
  }
  .chosen circle {
    fill: var(--on-stone);
    stroke: white;
  }
  .chosen text {
    fill: white;
  }
</style>
