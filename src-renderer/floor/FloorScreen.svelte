<script lang="ts">
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { Cutting } from './cutting.svelte.ts';
  import CuttingView from './CuttingView.svelte';
  import PlanChooser from './PlanChooser.svelte';

  const workspace = useWorkspace();
  const { floor } = workspace;
  const cutting = new Cutting(workspace, floor);

  $effect(() => {
    floor.remember(floor.planId);
    return () => floor.remember(undefined);
  });
</script>

<div class="from-afar">
  {#if cutting.plan}
    <CuttingView {cutting} plan={cutting.plan} />
  {:else if cutting.plans}
    <PlanChooser plans={cutting.plans} />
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
