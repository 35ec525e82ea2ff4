<script lang="ts">
  import { untrack } from 'svelte';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import CuttingView from './CuttingView.svelte';
  import PlanChooser from './PlanChooser.svelte';

  const { backend, floor } = useWorkspace();
  /** Nothing is shown from before the screen was left: the sawyer could act on it. */
  let isCurrent = $state(false);

  $effect(() => {
    if (backend.connection === 'open') untrack(() => floor.enter().then(() => (isCurrent = true)));
  });
  $effect(() => backend.subscribe(({ type }) => type === 'floor.changed' && void floor.refresh()));
  $effect(() => {
    floor.remember(floor.cutting?.saved.id);
    return () => floor.remember(undefined);
  });
</script>

<div class="from-afar">
  {#if isCurrent && floor.cutting}
    {#key floor.cutting}<CuttingView cutting={floor.cutting} />{/key}
  {:else if isCurrent && floor.plans}
    <PlanChooser plans={floor.plans} />
  {/if}
</div>

<style>
  div {
    display: flex;
    flex: 1;
    min-width: 0;
    touch-action: manipulation;
    user-select: none;
  }
</style>
