<script lang="ts">
  import { t } from '../../text/index.ts';
  import DistanceField from '../DistanceField.svelte';
  import type { OutlineDraft } from './outline-draft.svelte.ts';

  const { draft, readonly }: { draft: OutlineDraft; readonly: boolean } = $props();
  const words = t.stock.edges;
  const corners = $derived(draft.corners);
</script>

{#if corners}
  <div>
    {#each ['topLeft', 'topRight', 'bottomLeft', 'bottomRight'] as const as corner (corner)}
      <fieldset>
        <legend>{words.corners[corner]}</legend>
        {#each ['length', 'width'] as const as side (side)}
          <DistanceField
            label={words.along[side]}
            scale="side"
            cell={corners[corner]?.[side] ?? ''}
            problem={draft.cornerProblem(corners, corner, side)}
            {readonly}
            oncell={(cell) => draft.setCorner(corner, side, cell)}
          />
        {/each}
      </fieldset>
    {/each}
  </div>
{:else}
  <p class="muted">{words.notCorners}</p>
{/if}

<style>
  div,
  fieldset {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 4px 32px;
  }
  fieldset {
    column-gap: 12px;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
    font-weight: 600;
  }
</style>
