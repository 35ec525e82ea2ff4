<script lang="ts">
  import { format, t } from '../text/index.ts';
  import Field from '../ui/Field.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { newName, type MaterialChoice, type MaterialGroup } from './material-choices.ts';
  import type { Preview } from './preview.svelte.ts';

  const { preview }: { preview: Preview } = $props();
  const words = t.importing.materials;

  type Option = readonly [number | 'new' | null, string];
  const options: Option[] = $derived([
    ...preview.materials.map(({ id, name }): Option => [id, name || t.stock.unnamed]),
    ['new', words.create],
  ]);

  const titleOf = ({ material, thickness, rows }: MaterialGroup): string =>
    [material || words.none, thickness && format.lengthWithUnit(thickness, 'fine'), words.rows(rows)]
      .filter(Boolean)
      .join(' · ');

  function choose(group: MaterialGroup, option: MaterialChoice): void {
    preview.chooseMaterial(group, option === 'new' ? newName(group, preview.groups, preview.materials) : option);
  }
</script>

{#if preview.chosen.length > 0}
  <section aria-label={words.title}>
    <h3>{words.title}</h3>
    <ul>
      {#each preview.chosen as { group, choice } (group.key)}
        <li>
          <SelectField
            label={titleOf(group)}
            options={choice === null ? [[null, words.unchosen], ...options] : options}
            value={typeof choice === 'string' ? 'new' : choice}
            onchange={(option) => choose(group, option)}
          />
          {#if typeof choice === 'string'}
            <div>
              <Field
                label={words.name}
                problem={preview.problemWith(choice)}
                bind:value={() => choice, (name: string) => preview.chooseMaterial(group, name)}
              />
            </div>
          {/if}
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  li > div {
    padding-left: 10px;
    border-left: 2px solid var(--line);
  }
</style>
