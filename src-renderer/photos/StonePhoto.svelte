<!-- A picture stretched over all of its parent. In SVG, put it in a `foreignObject`. -->
<script lang="ts">
  const { image, label }: { image: HTMLCanvasElement | ImageBitmap; label?: string } = $props();

  function paint(canvas: HTMLCanvasElement): void {
    [canvas.width, canvas.height] = [image.width, image.height];
    canvas.getContext('2d')?.drawImage(image, 0, 0);
  }
</script>

<canvas role={label && 'img'} aria-label={label} aria-hidden={!label} data-shape="photo" {@attach paint}></canvas>

<style>
  canvas {
    display: block;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
</style>
