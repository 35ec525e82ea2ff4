<script lang="ts">
  import type { SavedPlan } from '../../../src-main/shop/api.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { t } from '../../text/index.ts';
  import '../parts.css';
  import { limitWords } from './limit-words.ts';

  const { plan, stations, readOnly }: { plan: SavedPlan; stations: number; readOnly: boolean } = $props();
  const { planning } = useWorkspace();
  const found = $derived(plan.limitCost);
  const gain = $derived(found?.outcome === 'saving' || found?.outcome === 'places-more');
</script>

<!-- Against a plan that was edited, a search would put what the edits cost down to the stations. -->
{#if plan.state === 'draft' && planning.editor?.draft.edited}
  <p class="small clipped muted">{t.editing.edited}</p>
{:else if found && !(readOnly && found.outcome === 'searching')}
  <p class={['small clipped', gain ? 'pill' : 'muted']}>{limitWords(found, stations, plan)}</p>
{:else if plan.state === 'draft'}
  <button type="button" class="small" onclick={() => planning.findLimitCost(plan.id)}>
    {t.stations.cost.find(stations + 1)}
  </button>
{/if}

<style>
  button {
    color: var(--accent);
    text-decoration: underline;
  }
</style>
