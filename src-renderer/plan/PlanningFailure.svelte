<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { languageFor } from '../../src-main/domain/language.ts';
  import type { RowProblem } from '../../src-main/domain/records/cell.ts';
  import type { LineFault } from '../../src-main/domain/records/line-faults.ts';
  import type { Failure } from '../../src-main/shop/api.ts';
  import { describeLineFault } from '../../src-main/text/line-faults.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { describeFailure } from '../text/describe-failure.ts';
  import { format, t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import { placedFocus } from '../ui/focus.ts';
  import type { CellName } from '../ui/grid/columns.ts';

  type Problem = RowProblem<keyof typeof t.grid.columns> & { fault?: LineFault };

  const { failure }: { failure: Failure } = $props();
  const workspace = useWorkspace();
  const { orders, materials, planning } = workspace;

  function wordsFor({ column, cause, fault }: Problem): string {
    if (fault)
      return `${describeLineFault(fault, languageFor([t.locale]), (length) => format.lengthWithUnit(length))}.`;
    return column === 'outline' ? t.stock.edges.outside : t.grid[cause](t.grid.columns[column]);
  }

  function showOrder(id: number, cell: CellName): void {
    orders.openId = id;
    placedFocus.expect();
    orders.focus = cell;
    workspace.screen = 'orders';
    planning.failure = null;
  }

  function showMaterial(id: number, cell?: CellName): void {
    materials.openId = id;
    placedFocus.expect();
    materials.focus = cell ?? 'heading';
    workspace.screen = 'stock';
    planning.failure = null;
  }
</script>

{#snippet link(owner: string, problem: Problem, show: () => void)}
  <p>
    <button type="button" onclick={show}>{t.planning.problemAt(owner, problem.row)}</button>:
    {wordsFor(problem)}
  </p>
{/snippet}

<Callout tone="error" title={describeFailure(failure)}>
  {#if failure.code === 'bad-lines'}
    {#each failure.params.problems as problem (problem)}
      {@render link(problem.order, problem, () => showOrder(problem.orderId, problem))}
    {/each}
  {:else if failure.code === 'bad-stock'}
    {#each failure.params.problems as problem (problem)}
      {@render link(problem.material, problem, () => showMaterial(problem.materialId, problem))}
    {/each}
  {:else if failure.code === 'bad-material-name'}
    <button type="button" onclick={() => showMaterial(failure.params.materialId)}>{t.planning.openStock}</button>
  {:else if failure.code === 'already-planning'}
    <button type="button" onclick={() => planning.showRun()}>{t.planning.showRun}</button>
  {/if}
  {#snippet action()}
    <Button label={t.app.dismiss} icon={X} look="icon" onclick={() => (planning.failure = null)} />
  {/snippet}
</Callout>

<style>
  button {
    color: var(--accent);
    text-decoration: underline;
  }
</style>
