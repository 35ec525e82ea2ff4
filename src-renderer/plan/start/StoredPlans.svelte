<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import DeletedDoor from '../../deleted/DeletedDoor.svelte';
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Pager from '../lists/Pager.svelte';
  import '../parts.css';
  import StoredPlanFacts from './StoredPlanFacts.svelte';

  const { planning } = useWorkspace();
</script>

<section aria-label={t.planning.stored}>
  <header class="head-bar">
    <h2>{t.planning.stored}</h2>
    <Pager list={planning.list} label={t.planning.pages.plans} />
  </header>
  {#if planning.list.total === 0}
    <EmptyState icon={FolderOpen} {...t.planning.noPlans} />
  {:else}
    {#key planning.list.offset}<ul>
        {#each planning.list.rows as plan (plan.id)}
          <li>
            <button type="button" onclick={() => planning.show(plan.id)}>
              <strong class="clipped">{plan.name}</strong>
              <StoredPlanFacts {plan} />
            </button>
            {#if plan.state === 'draft'}<Button
                label={t.planning.deletePlan(plan.name)}
                icon={Trash2}
                look="icon"
                onclick={() => planning.remove(plan)}
              />{/if}
          </li>
        {/each}
      </ul>{/key}
  {/if}
  <DeletedDoor what="plan" />
</section>

<style>
  section {
    display: flex;
    flex: 0 0 400px;
    flex-direction: column;
    min-width: 0;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }
  header {
    height: 59px;
    padding: 12px 10px 0 16px;
  }
  ul {
    overflow-y: auto;
  }
  li {
    display: flex;
    align-items: center;
    padding-right: 10px;
    border-bottom: 1px solid var(--line);
  }
  li:hover {
    background: var(--hover);
  }
  button {
    display: grid;
    flex: 1;
    gap: 2px;
    padding: 10px 16px;
  }
</style>
