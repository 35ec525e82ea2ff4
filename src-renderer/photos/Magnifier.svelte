<script lang="ts">
  import type { Point } from '../../src-main/domain/measures/geometry.ts';
  import type { Quad } from '../../src-main/domain/measures/homography.ts';

  interface Props {
    photo: ImageBitmap;
    corners: Quad;
    /** The corner in the middle. */
    index: number;
    /** Screen pixels to one of the photo's. */
    zoom: number;
  }

  const { photo, corners, index, zoom }: Props = $props();
  const SIDE = 132;
  /** The lines stop short of the middle, so that the stone's own corner can be seen. */
  const GAP = 5;

  const centre = $derived(corners[index]);

  function paint(canvas: HTMLCanvasElement): void {
    const context = canvas.getContext('2d');
    context?.clearRect(0, 0, SIDE, SIDE);
    const [left, top] = [centre.x, centre.y].map((place) => SIDE / 2 - place * zoom);
    context?.drawImage(photo, left, top, photo.width * zoom, photo.height * zoom);
  }

  function ray({ x, y }: Point): string {
    const angle = Math.atan2(y - centre.y, x - centre.x);
    const at = (reach: number): string => `${Math.cos(angle) * reach} ${Math.sin(angle) * reach}`;
    return `M${at(GAP)}L${at(SIDE)}`;
  }

  const rays = $derived(ray(corners[(index + 1) % 4]) + ray(corners[(index + 3) % 4]));
</script>

<div data-shape="magnifier" aria-hidden="true">
  <canvas width={SIDE} height={SIDE} {@attach paint}></canvas>
  <svg viewBox="{-SIDE / 2} {-SIDE / 2} {SIDE} {SIDE}">
    {#each ['halo', 'line'] as part (part)}<g class={part}><path d={rays} /><circle r={GAP} /></g>{/each}
  </svg>
</div>

<style>
  div {
    display: grid;
    overflow: hidden;
    border: 2px solid white;
    border-radius: 50%;
    background: var(--page);
    box-shadow: 0 2px 10px rgb(0 0 0 / 60%);
  }
  div > * {
    grid-area: 1 / 1;
    fill: none;
  }
  .halo {
    stroke: rgb(0 0 0 / 55%);
    stroke-width: 3;
  }
  .line {
    stroke: white;
  }
</style>
