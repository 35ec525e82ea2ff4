<script lang="ts">
  import type { Kind } from '../../../src-main/domain/job/job.ts';
  import { format, t } from '../../text/index.ts';
  import DistanceField from '../DistanceField.svelte';
  import type { TrimDraft } from './trim-draft.svelte.ts';

  const { draft, kind, readonly }: { draft: TrimDraft; kind: Kind; readonly: boolean } = $props();
  const words = t.stock.edges;
</script>

<div>
  {#each draft.sides as side (side)}
    <DistanceField
      label={words.trims[side]}
      scale="fine"
      cell={draft.cell(side)}
      placeholder={format.sideCell(draft.usual, 'fine')}
      {readonly}
      oncell={(cell) => draft.set(side, cell)}
    />
  {/each}
</div>
<p role="status" class={draft.usable ? 'muted' : 'error-text'}>
  {draft.usable ? words.left(`${format.size(kind, draft.usable)} ${format.unit}`) : words.nothingLeft}
</p>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: 12px;
    margin-bottom: 12px;
  }
</style>
