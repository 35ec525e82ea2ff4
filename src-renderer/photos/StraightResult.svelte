<!-- The marked stone at the slab's own proportions, redrawn as the marks move. -->
<script lang="ts">
  import type { Size } from '../../src-main/domain/measures/geometry.ts';
  import type { Quad } from '../../src-main/domain/measures/homography.ts';
  import { format, t } from '../text/index.ts';
  import { straightened } from './pictures.ts';
  import StonePhoto from './StonePhoto.svelte';

  /** `corners` are null while they cannot be used. */
  const { photo, corners, stone }: { photo: ImageBitmap; corners: Quad | null; stone: Size } = $props();

  const ROOM = { length: 340, width: 212 };
  const scale = $derived(Math.min(ROOM.length / stone.length, ROOM.width / stone.width));
  const image = $derived(corners && straightened(photo, corners, ROOM.length * devicePixelRatio));
</script>

<div class="room" style:height="{ROOM.width}px">
  <div class="stone" style:width="{stone.length * scale}px" style:height="{stone.width * scale}px">
    {#if image}<StonePhoto {image} label={t.photos.result} />{/if}
    <b class="small" aria-hidden="true">1</b>
  </div>
</div>
<p class="small muted">{t.photos.result} · {format.size('slab', stone)}</p>

<style>
  .room {
    display: grid;
    flex: none;
    place-items: center;
  }
  .stone {
    position: relative;
    outline: 1px solid var(--muted);
    background: var(--stone-waste);
  }
  b {
    position: absolute;
    top: 0;
    padding: 0 5px;
    background: var(--accent);
    color: var(--on-accent);
  }
  p {
    text-align: center;
  }
</style>
