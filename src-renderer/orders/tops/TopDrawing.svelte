<script lang="ts">
  import type { Rect } from '../../../src-main/domain/drawing/rect.ts';
  import { topScene, type Line, type SceneSide, type Spot } from '../../../src-main/domain/tops/top-scene.ts';
  import type { SideName, SizedTop, Way } from '../../../src-main/domain/tops/top.ts';
  import { format, t } from '../../text/index.ts';
  import { describeTop, sideNote } from '../line-words.ts';

  interface Props {
    top: SizedTop;
    way: Way | null;
    /** The side whose row the user is in. */
    marked: SideName | undefined;
    /** Without this, the sides are no buttons. */
    press?: { name(side: SideName): string; run(side: SideName): void };
  }

  const { top, way, marked, press }: Props = $props();

  const [TEXT, TICK, MARGIN, REACH] = [12, 3, 6, 10];
  let [width, height] = $state([0, 0]);
  const scene = $derived(
    topScene(top, way, { x: MARGIN, y: MARGIN, width: width - 2 * MARGIN, height: height - 2 * MARGIN }, TEXT),
  );

  const path = ([from, to]: Line): string => `M${from.x} ${from.y}L${to.x} ${to.y}`;
  const ticks = (line: Line): string =>
    line.map(({ x, y }) => `M${x - TICK} ${y + TICK}l${2 * TICK} ${-2 * TICK}`).join('');

  /** From just inside the stone to past its note. */
  function targetOf({ line: [from, to], note }: SceneSide): Rect {
    const [x, y] = [Math.min(from.x, to.x, note.x), Math.min(from.y, to.y, note.y)];
    const [right, bottom] = [Math.max(from.x, to.x, note.x), Math.max(from.y, to.y, note.y)];
    const [dx, dy] = note.turned ? [REACH, 0] : [0, REACH];
    return { x: x - dx, y: y - dy, width: right - x + 2 * dx, height: bottom - y + 2 * dy };
  }
</script>

{#snippet words({ x, y, anchor, turned }: Spot, text: string, look = '')}
  <text class={look} text-anchor={anchor} transform="translate({x} {y}) rotate({turned ? -90 : 0})">{text}</text>
{/snippet}

<div bind:clientWidth={width} bind:clientHeight={height}>
  <svg {width} {height} role="img" aria-label={describeTop(top)} font-size={TEXT} class="figures">
    <polygon class="stone" points={scene.outline.map(({ x, y }) => `${x},${y}`).join(' ')} />
    {#each scene.stretches as rect, index (index)}
      <rect class="stretch" {...rect} />
      <path
        class="thin"
        d="M{rect.x} {rect.y}l{rect.width} {rect.height}m0 {-rect.height}l{-rect.width} {rect.height}"
      />
    {/each}
    {#each scene.sides as side (side.name)}
      {#if side.strip}<rect class={['strip', { matched: side.addition?.matched }]} {...side.strip} />{/if}
      <path class={side.finish.kind} d={path(side.line)} />
      {@render words(side.note, sideNote(side) + (side.addition?.matched ? ' ≈' : ''), 'note')}
    {/each}
    {#each scene.cutouts as { cutout, rect, rounding }, index (index)}
      <rect class="hole" {...rect} rx={rounding} />
      {#if rect.width > TEXT && rect.height > TEXT}
        {@const at = { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2, turned: cutout.leg !== 'main' }}
        {@const fits = Math.max(rect.width, rect.height) > cutout.name.length * TEXT * 0.55}
        {@render words({ ...at, anchor: 'middle' }, fits ? cutout.name : String(index + 1))}
      {/if}
    {/each}
    {#each scene.seams as { line }, index (index)}<path class="seam" d={path(line)}>
        <title>{t.tops.work.seam}</title>
      </path>{/each}
    {#each scene.letters as { letter, at } (letter)}{@render words(at, letter, 'letter')}{/each}
    {#each scene.dimensions as { line, leaders, label, value }, index (index)}
      <path class="thin" d={[line, ...leaders].map(path).join('') + ticks(line)} />
      {@render words(label, format.length(value))}
    {/each}
  </svg>
  {#if press}
    {#each scene.sides as side (side.name)}
      {@const target = targetOf(side)}
      <!-- The keyboard has the table of sides. -->
      <button
        type="button"
        tabindex="-1"
        class={{ marked: side.name === marked }}
        aria-label={press.name(side.name)}
        title={press.name(side.name)}
        style:left="{target.x}px"
        style:top="{target.y}px"
        style:width="{target.width}px"
        style:height="{target.height}px"
        onclick={() => press.run(side.name)}
      ></button>
    {/each}
  {/if}
</div>

<style>
  div {
    position: relative;
    height: 100%;
    overflow: hidden;
  }
  svg,
  button {
    position: absolute;
    top: 0;
    left: 0;
  }
  button {
    border-radius: 4px;
  }
  button:hover,
  .marked {
    background: color-mix(in srgb, var(--accent) 20%, transparent);
  }
  text {
    fill: var(--ink);
    dominant-baseline: central;
  }
  path,
  rect {
    fill: none;
    stroke: var(--ink);
  }
  .stone {
    fill: var(--line);
  }
  .strip,
  .hole {
    fill: var(--panel);
  }
  .strip {
    stroke: var(--line-control);
  }
  .matched {
    fill: var(--line);
  }
  .stretch {
    fill: var(--warning-soft);
    stroke: var(--line-control);
  }
  .thin {
    stroke: var(--muted);
    stroke-width: 0.7;
  }
  .polished,
  .profile,
  .mitred {
    stroke: var(--accent);
    stroke-width: 3;
  }
  .mitred {
    stroke-dasharray: 2 2;
  }
  .seam {
    stroke: var(--danger);
    stroke-width: 2;
    stroke-dasharray: 7 3;
  }
  .note {
    fill: var(--accent);
  }
  .letter {
    fill: var(--muted);
    font-size: var(--text-title);
    font-weight: 600;
  }
</style>
