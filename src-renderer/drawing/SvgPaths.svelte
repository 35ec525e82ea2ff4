<!-- Paths that look alike are joined into one element, which keeps a list of crowded layouts light. -->
<script lang="ts">
  import { groupBy } from '../../src-main/domain/lists.ts';
  import type { Path } from './styles.ts';

  const { paths }: { paths: Path[] } = $props();

  const lookOf = ({ name, fill, stroke, strokeWidth, dash, opacity }: Path): string =>
    [name, fill, stroke, strokeWidth, dash, opacity].join('|');
  const trace = ({ points, closed }: Path): string =>
    `M${points.map(({ x, y }) => `${x.toFixed(3)} ${y.toFixed(3)}`).join('L')}${closed ? 'z' : ''}`;
</script>

{#each groupBy(paths, lookOf) as [look, alike] (look)}
  {@const [{ name, fill = 'none', stroke, strokeWidth, dash, opacity }] = alike}
  <path
    d={alike.map(trace).join('')}
    data-shape={name}
    style:fill
    style:stroke
    stroke-width={strokeWidth}
    stroke-dasharray={dash?.join()}
    {opacity}
  />
{/each}
