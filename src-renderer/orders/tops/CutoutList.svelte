<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { placedCutout, withCutout } from '../../../src-main/domain/tops/edits.ts';
  import {
    TOP_LIMITS,
    type CutoutModel,
    type SizedTop,
    type Top,
    type TopCutout,
  } from '../../../src-main/domain/tops/top.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import ModelCells from '../../settings/ModelCells.svelte';
  import { format, t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import ListTable from '../../ui/ListTable.svelte';
  import NameBox from '../../ui/NameBox.svelte';
  import { distanceRule } from '../../ui/number-rules.ts';
  import NumberBox from '../../ui/NumberBox.svelte';
  import { legColumn } from './columns.ts';
  import LegCell from './LegCell.svelte';

  const { top, onchange }: { top: SizedTop; onchange: (top: Top) => void } = $props();
  const { settings } = useWorkspace();
  const words = $derived(t.topEditor);
  const FIGURES = ['centre', 'setback', 'length', 'width', 'radius'] as const;
  let table = $state<ListTable<TopCutout>>();

  function add(model: CutoutModel): void {
    const index = top.cutouts.length;
    onchange({ ...top, cutouts: [...top.cutouts, placedCutout(top, model, settings.values.unit)] });
    void table?.focus(index, '[inputmode]');
  }
</script>

<div role="group" aria-label={words.addCutout}>
  {#each settings.cutoutModels as model, index (index)}
    <Button
      label={model.name.trim() || words.kinds[model.kind]}
      title={format.size('slab', model)}
      icon={Plus}
      disabled={top.cutouts.length >= TOP_LIMITS.cutouts}
      onclick={() => add(model)}
    />
  {/each}
</div>
<ListTable
  bind:this={table}
  title={words.sections.cutouts}
  columns={[[words.name], ...legColumn(top), ...FIGURES.map((key): [string, number] => [words.hole[key], 70])]}
  items={top.cutouts}
  nameOf={(_, number) => words.cutout(number)}
  onchange={(cutouts) => onchange({ ...top, cutouts })}
>
  {#snippet cells(cutout, index, label)}
    {@const set = (fields: Partial<TopCutout>): void =>
      onchange({ ...top, cutouts: withCutout(top.cutouts, index, { ...cutout, ...fields }) })}
    <td><NameBox label={label(words.name)} value={cutout.name} onchange={(name) => set({ name })} /></td>
    <LegCell {top} label={label(words.leg)} value={cutout.leg} onchange={(leg) => set({ leg })} />
    {#each ['centre', 'setback'] as const as key (key)}
      <td>
        <NumberBox
          label={label(words.hole[key])}
          rule={distanceRule()}
          value={cutout[key]}
          onchange={(value) => set({ [key]: value })}
        />
      </td>
    {/each}
    <ModelCells model={cutout} {label} onchange={set} />
  {/snippet}
</ListTable>
<p class="small muted">{words.cutoutHelp}</p>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
</style>
