<script lang="ts">
  import { onMount } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import type { LayoutView, SawingView } from '../plan-view.ts';
  import type { Selection } from '../selection.ts';
  import { drawCarried, type Carried } from './draw-carried.ts';
  import { drawLayout } from './draw-layout.ts';
  import { drawSelection } from './draw-selection.ts';
  import { createMeasure, readPaint } from './paint.ts';
  import { buildScene } from './scene.ts';
  import { createStage, type Gestures, type LayoutStage } from './stage.ts';
  import { projector, type Camera, type Frame } from './viewport.ts';

  interface Props {
    layout: LayoutView;
    sawing: SawingView;
    frame: Frame;
    camera: Camera;
    selection: Selection;
    gestures: Gestures;
    photo: HTMLCanvasElement | null;
    carried: Carried | null;
  }

  const { layout, sawing, frame, camera, selection, gestures, photo, carried }: Props = $props();

  const dark = new MediaQuery('prefers-color-scheme: dark');
  let container: HTMLDivElement;
  let layers = $state.raw<LayoutStage>();
  let measure = $state.raw(createMeasure());

  const paint = $derived.by(() => {
    void dark.current;
    return readPaint();
  });
  const scene = $derived(buildScene(layout, sawing, frame, camera, measure));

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
  $effect(() => layers && drawLayout(layers.drawing, scene, paint, photo));
  $effect(() => layers && drawSelection(layers.overlay, scene, selection, paint, photo !== null));
  const dependencies = $derived({ project: projector(frame, camera), paint, measure, isSheer: photo !== null });
  $effect(() => layers && drawCarried(layers.carried, scene, carried, dependencies));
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
