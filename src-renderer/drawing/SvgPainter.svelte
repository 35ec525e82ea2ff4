<!-- Paths lie lowest. Those that look alike are joined into one element, which keeps a list of crowded layouts light. -->
<script lang="ts">
  import { groupBy } from '../../src-main/domain/lists.ts';
  import { fontWeight, type Item, type Path } from './items.ts';

  const { items }: { items: Item[] } = $props();
  const paths = $derived(items.filter((item) => 'points' in item));

  const lookOf = ({ name, fill, stroke, strokeWidth, dash, opacity }: Path): string =>
    [name, fill, stroke, strokeWidth, dash, opacity].join('|');
  const trace = ({ points, closed }: Path): string =>
    `M${points.map(({ x, y }) => `${x.toFixed(3)} ${y.toFixed(3)}`).join('L')}${closed ? 'z' : ''}`;
</script>

{#each groupBy(paths, lookOf) as [look, alike] (look)}
  {@const [{ name, fill = 'none', stroke, strokeWidth, dash, opacity }] = alike}
  {@const d = alike.map(trace).join('')}
  <path
    {d}
    data-shape={name}
    style:fill
    style:stroke
    stroke-width={strokeWidth}
    stroke-dasharray={dash?.join()}
    {opacity}
  />
{/each}
{#each items.filter((item) => 'x' in item) as item, index (index)}
  <g transform="translate({item.x} {item.y})" style:fill={item.fill} opacity={item.opacity}>
    {#if 'text' in item}
      <text font-size={item.fontSize} font-weight={fontWeight(item.strong)} class={{ turned: item.turned }}>
        {item.text}
      </text>
    {:else}
      <rect width={item.width} height={item.height} rx={item.cornerRadius} />
    {/if}
  </g>
{/each}

<style>
  text {
    dominant-baseline: central;
    text-anchor: middle;
  }
  .turned {
    rotate: -90deg;
  }
</style>
