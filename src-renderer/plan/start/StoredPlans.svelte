<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { format, t } from '../../text/index.ts';
  import { planName } from '../../text/shared-wording.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Pager from '../lists/Pager.svelte';
  import StateMark from '../StateMark.svelte';
  import VerdictMark from '../VerdictMark.svelte';

  const { planning } = useWorkspace();
</script>

<section aria-label={t.planning.stored}>
  <header>
    <h2>{t.planning.stored}</h2>
    <Pager list={planning.list} label={t.planning.pages.plans} />
  </header>
  {#if planning.stored.length === 0}
    <EmptyState icon={FolderOpen} {...t.planning.noPlans} />
  {:else}
    {#key planning.list.offset}<ul>
        {#each planning.stored as plan (plan.id)}
          <li>
            <button type="button" onclick={() => planning.show(plan.id)}>
              <strong class="clipped">{planName(plan.name)}</strong>
              <span class="facts small">
                {t.planning.layouts[plan.kind](plan.summary.layouts)} ·
                {t.plan.yieldOf(format.percent(plan.summary.yield))} ·
                <VerdictMark {plan} stations={plan.stations} unsawable={plan.byHand?.unsawable} />
              </span>
              <span class="facts small muted">
                <StateMark state={plan.state} />
                {t.planning.number(plan.id)} · {format.moment(plan.createdAt)}
                {#if plan.byHand?.edited}· {t.editing.edited}{/if}
              </span>
            </button>
            {#if plan.state === 'draft'}<Button
                label={t.planning.deletePlan(planName(plan.name))}
                icon={Trash2}
                look="icon"
                onclick={() => planning.remove(plan)}
              />{/if}
          </li>
        {/each}
      </ul>{/key}
  {/if}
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
    display: flex;
    flex: none;
    align-items: center;
    height: 59px;
    padding: 12px 10px 0 16px;
    border-bottom: 1px solid var(--line);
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
  .facts {
    display: flex;
    align-items: center;
    gap: 4px;
  }
</style>
