<script lang="ts">
  import { placedEdges, type Edge } from '../../src-main/domain/records/edges.ts';
  import type { Box } from '../../src-main/domain/measures/geometry.ts';
  import StonePhoto from '../photos/StonePhoto.svelte';
  import { fitLabel, LINE_HEIGHT, type Caption } from '../plan/canvas/fit-label.ts';
  import { createMeasure, fontWeight, MARKS } from '../plan/canvas/paint.ts';
  import { format, t } from '../text/index.ts';
  import type { Work } from '../../src-main/domain/floor/state.ts';
  import { cutLine, edgeLine, measureArrow, outline, projectInto, withinEdges } from './drawing.ts';
  import { indexesIn } from '../../src-main/domain/floor/steps.ts';

  /** The plan's labels, made this much larger to be read from afar. */
  const ENLARGED = 1.5;

  const { work, place, photo }: { work: Work; place: number; photo: HTMLCanvasElement | null } = $props();
  const { layout, kerf, slab, steps } = $derived(work);
  const measure = createMeasure();
  let [clientWidth, clientHeight] = $state([0, 0]);

  const room = $derived({ width: clientWidth / ENLARGED, height: clientHeight / ENLARGED });
  const project = $derived(projectInto(room, layout.kind, layout.stock));
  const stock = $derived(project({ x: 0, y: 0, length: layout.stock.length, width: layout.stock.width }));
  const step = $derived(steps[place]);
  const before = $derived(step.type === 'finish' ? [] : steps.slice(0, place));
  const taken = $derived({ pieces: indexesIn(before, 'piece'), remnants: indexesIn(before, 'remnant') });
  const focus = $derived.by((): Box | undefined => {
    if (step.type === 'cut') return step.cut.plate;
    if (step.type === 'piece') return layout.pieces[step.index].box;
    return step.type === 'remnant' ? layout.remnants[step.index] : undefined;
  });
</script>

{#snippet plate(box: Box, fill: string, caption: Partial<Caption>, edges: Edge[] = [])}
  {@const rect = project(box)}
  {@const free = withinEdges(rect, edges)}
  {@const label = fitLabel(
    { number: '', name: '', note: '', size: format.size(layout.kind, box), ...caption },
    free,
    measure,
  )}
  <rect {...rect} style:fill class="plate" />
  {#each edges as edge (edge)}<path d={edgeLine(rect, edge)} class="edge" />{/each}
  {#if label}
    <g transform="translate({free.x + free.width / 2} {free.y + free.height / 2}) rotate({label.turned ? -90 : 0})">
      {#each label.lines as { text, strong }, row (row)}
        {@const y = (row - (label.lines.length - 1) / 2) * label.fontSize * LINE_HEIGHT}
        <text {y} font-size={label.fontSize} font-weight={fontWeight(strong)}>{text}</text>
      {/each}
    </g>
  {/if}
{/snippet}

<div
  class={{ pictured: photo }}
  bind:clientWidth
  bind:clientHeight
  style:--chosen={MARKS.chosen}
  style:--blade={MARKS.defect}
>
  <svg viewBox="0 0 {room.width} {room.height}" role="img" aria-label={t.floor.drawing}>
    <rect {...stock} class={['stock', { trimming: step.type === 'trim' }]} data-shape="stock" />
    <rect {...project(layout.usable)} class="waste" />
    {#if photo}
      <foreignObject {...stock}><StonePhoto image={photo} /></foreignObject>
      <path d={outline(stock) + outline(project(layout.usable))} class={['trim', { trimming: step.type === 'trim' }]} />
    {/if}
    {#each layout.remnants as box, index (index)}
      <g class={{ taken: taken.remnants.includes(index) }}>
        {@render plate(box, 'var(--stone-remnant)', { name: t.plan.remnant })}
      </g>
    {/each}
    {#each layout.pieces as { number, piece, box, rotated, stay }, index (index)}
      {@const note = slab.broken.includes(index) ? t.floor.brokenMark : t.plan.station(stay.station)}
      {@const caption = { number: String(number), name: piece.label, size: format.size(layout.kind, piece), note }}
      <g class={{ taken: taken.pieces.includes(index) }}>
        {@render plate(box, stay.colour, caption, placedEdges(piece.finished?.edges ?? [], rotated))}
      </g>
    {/each}
    {#each layout.stock.defects as box, index (index)}
      {@render plate(box, MARKS.defectFill, { name: t.plan.defect })}
    {/each}
    {#if focus}
      <path d={outline(stock) + outline(project(focus))} class="veil" />
      <rect {...project(focus)} class="focus" data-shape="focus" />
    {/if}
    {#if step.type === 'cut'}
      {@const [line, arrow] = [cutLine(step.cut, kerf, project), measureArrow(step.cut, project)]}
      <path d={line + arrow} class="halo" />
      <path d={arrow} class="arrow" />
      <path d={line} class="blade" data-shape="cut" />
    {/if}
    {#if layout.veined}
      <g transform="translate({stock.x + stock.width / 2} {stock.y - 10})" class="vein">
        <text>{t.plan.vein}</text>
        <path d="M-24 0h-40m5 -3l-5 3l5 3M24 0h40m-5 -3l5 3l-5 3" />
      </g>
    {/if}
  </svg>
</div>

<style>
  div {
    position: relative;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    fill: none;
  }
  text {
    fill: var(--on-stone);
    dominant-baseline: central;
    text-anchor: middle;
  }
  .vein path {
    stroke: var(--muted);
  }
  .vein text {
    fill: var(--muted);
    font-size: 12px;
  }
  .stock {
    fill: var(--stone-trim);
    stroke: var(--line-strong);
  }
  .trim {
    fill-rule: evenodd;
  }
  .trimming {
    fill: var(--blade);
    stroke: var(--blade);
    stroke-width: 3;
  }
  .waste {
    fill: var(--stone-waste);
  }
  .plate {
    stroke: var(--on-stone);
    stroke-width: 0.5;
  }
  .edge {
    stroke: var(--on-stone);
    stroke-width: 3;
  }
  /* Stone can be any colour, so over a photo the words have a light ground. */
  .pictured .plate {
    fill-opacity: 0.55;
    stroke-width: 1;
  }
  .pictured .plate ~ g {
    stroke: white;
    stroke-width: 3.5;
    stroke-linejoin: round;
    paint-order: stroke;
  }
  .taken {
    opacity: 0.3;
  }
  .veil {
    fill: var(--page);
    fill-opacity: 0.6;
    fill-rule: evenodd;
  }
  .focus {
    stroke: var(--accent);
    stroke-width: 3;
  }
  .halo {
    stroke: white;
    stroke-width: 6;
  }
  .arrow {
    stroke: var(--chosen);
    stroke-width: 2;
  }
  .blade {
    stroke: var(--blade);
    stroke-width: 3.5;
  }
</style>
