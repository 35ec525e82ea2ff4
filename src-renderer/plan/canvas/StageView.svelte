<script lang="ts">
  import Konva from 'konva';
  import { onMount } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import type { Shape } from '../../../src-main/domain/drawing/scene.ts';
  import { createMeasure } from '../../drawing/labels.ts';
  import type { LayoutView } from '../plan-view.ts';
  import type { Selection } from '../selection.ts';
  import { drawCarried, type Carried } from './draw-carried.ts';
  import { drawLayout } from './draw-layout.ts';
  import { drawSelection } from './draw-selection.ts';
  import { createPainter } from './konva-painter.ts';
  import { pictureOf } from './picture.ts';
  import { createStage, type Gestures, type LayoutStage } from './stage.ts';
  import type { Camera, Frame } from './viewport.ts';

  interface Props {
    layout: LayoutView;
    scene: Shape[];
    frame: Frame;
    camera: Camera;
    selection: Selection;
    gestures: Gestures;
    photo: HTMLCanvasElement | null;
    carried: Carried | null;
  }

  const { layout, scene, frame, camera, selection, gestures, photo, carried }: Props = $props();

  const dark = new MediaQuery('prefers-color-scheme: dark');
  let container: HTMLDivElement;
  let layers = $state.raw<LayoutStage>();
  let measure = $state.raw(createMeasure());

  const paint = $derived.by(() => {
    void dark.current;
    return createPainter();
  });
  const picture = $derived(pictureOf(layout, scene, frame, camera, measure, photo !== null));

  onMount(() => {
    const made = (layers = createStage(container, gestures));
    // Each script's part of the font loads on first use, and changes how wide its labels are.
    const remeasure = (): unknown => (measure = createMeasure());
    document.fonts.addEventListener('loadingdone', remeasure);
    return () => {
      document.fonts.removeEventListener('loadingdone', remeasure);
      made.stage.destroy();
    };
  });

  $effect(() => {
    const { width, height } = frame;
    if (layers?.stage.width() !== width || layers.stage.height() !== height) layers?.stage.size({ width, height });
  });
  $effect(() => {
    const under = photo && new Konva.Image({ name: 'photo', ...picture.stock, image: photo, listening: false });
    if (layers) paint(layers.drawing, drawLayout(picture), under);
  });
  $effect(() => layers && paint(layers.overlay, drawSelection(picture, selection)));
  $effect(() => layers && paint(layers.carried, carried ? drawCarried(picture, carried) : []));
</script>

<div bind:this={container}></div>

<style>
  div {
    position: absolute;
    inset: 0;
    cursor: grab;
    touch-action: none;
  }
</style>
