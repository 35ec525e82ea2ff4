<script lang="ts">
  import type { Box } from '../../../src-main/domain/measures/geometry.ts';
  import type { InstalledTop } from '../../../src-main/domain/plan/installed.ts';
  import { t } from '../../text/index.ts';
  import { paintTop } from './paint-top.ts';

  interface Props {
    top: InstalledTop;
    /** The part of it to show. */
    window: Box;
    /** By part: its slab's photo, and what is said in place of one. */
    images: (HTMLCanvasElement | null)[];
    lacks: (string | undefined)[];
  }

  const { top, window, images, lacks }: Props = $props();
  let length = $state(0);
  let width = $state(0);
</script>

<div role="img" aria-label={t.seams.preview.drawing(top.label)} bind:clientWidth={length} bind:clientHeight={width}>
  <canvas {@attach (canvas) => paintTop(canvas, { length, width }, { top, window, images, lacks })}></canvas>
</div>

<style>
  div {
    position: relative;
    overflow: hidden;
    border-radius: var(--radius);
    /* One neutral grey in both themes, so that the stone's colour is judged alike. */
    background: #8a8a8a;
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
</style>
