<script lang="ts">
  import { onMount } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { sceneOf, type SawWork } from '../../../src-main/domain/drawing/scene.ts';
  import { createMeasure, screenWords } from '../../drawing/labels.ts';
  import type { LayoutView } from '../plan-view.ts';
  import type { Selection } from '../selection.ts';
  import { carriedNodes, type Carried } from './draw-carried.ts';
  import { layoutNodes } from './draw-layout.ts';
  import { selectionNodes } from './draw-selection.ts';
  import { Painter, repaint } from './painter.ts';
  import { pictureOf } from './picture.ts';
  import { createStage, type Gestures, type LayoutStage } from './stage.ts';
  import type { Camera, Frame } from './viewport.ts';

  interface Props {
    layout: LayoutView;
    sawing: SawWork;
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

  const painter = $derived.by(() => {
    void dark.current;
    return new Painter(photo !== null);
  });
  const scene = $derived(sceneOf(layout, screenWords(layout.kind), sawing));
  const picture = $derived(pictureOf(layout, scene, frame, camera, measure));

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
  $effect(() => layers && repaint(layers.drawing, layoutNodes(painter, picture, photo)));
  $effect(() => layers && repaint(layers.overlay, selectionNodes(painter, picture, selection)));
  $effect(() => layers && repaint(layers.carried, carried ? carriedNodes(painter, picture, carried) : []));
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
