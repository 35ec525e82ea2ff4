<script lang="ts">
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import PlanningFailure from './PlanningFailure.svelte';
  import PlanResult from './result/PlanResult.svelte';
  import OrderPicker from './start/OrderPicker.svelte';
  import StoredPlans from './start/StoredPlans.svelte';

  const { planning } = useWorkspace();
  const shown = $derived(planning.opened ?? planning.run);
</script>

<div class="screen">
  {#if planning.failure}<PlanningFailure failure={planning.failure} />{/if}
  {#if shown}
    <PlanResult {shown} onback={() => planning.close()} />
  {:else}
    <div class="start">
      <OrderPicker />
      <StoredPlans />
    </div>
  {/if}
</div>

<style>
  .screen,
  .start {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .screen {
    flex-direction: column;
  }
</style>
