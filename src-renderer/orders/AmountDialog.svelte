<script lang="ts">
  import { AMOUNT_LIMITS, type Amount } from '../../src-main/domain/records/amount.ts';
  import { measureIn, MOST_OF, worthOf } from '../../src-main/domain/records/amount-text.ts';
  import { lineKind } from '../../src-main/domain/records/order.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { format, t } from '../text/index.ts';
  import { figureRule, sizeRule } from '../ui/number-rules.ts';
  import NumberField from '../ui/NumberField.svelte';
  import { outcomeOf } from './amount-words.ts';
  import type { LineEditing } from './line-editing.ts';
  import LineDialog from './LineDialog.svelte';
  import LineHead from './LineHead.svelte';
  import SideField from './SideField.svelte';

  const { line, amount, lock, faults, onedit, onclose }: LineEditing & { amount: Amount } = $props();
  const { materials } = useWorkspace();
  const words = $derived(t.topEditor.amounts);
  const kind = $derived(lineKind(line, materials.list) ?? 'slab');
  const totalRule = $derived(
    figureRule({ worth: worthOf(measureIn(format.notation), amount.by), most: MOST_OF[amount.by], isAboveZero: true }),
  );
</script>

<LineDialog
  title={words.titles(format.measure('roll'))[amount.by]}
  width={660}
  lock={lock && words.locked}
  {...faults}
  {onclose}
>
  <div class="form">
    <LineHead {line} isLocked={!!lock} {onedit} />
    <div class="figures">
      {#if amount.by === 'length'}
        <NumberField
          label="{words.total}, {format.measure('roll')}"
          rule={totalRule}
          value={amount.total}
          onchange={(total) => onedit({ amount: { ...amount, total: Math.round(total) } })}
        />
        {#if kind === 'slab'}
          <SideField label="{t.grid.columns.width}, {format.unit}" {line} side="width" disabled={!!lock} {onedit} />
        {/if}
        <NumberField
          label="{words.least}, {format.unit}"
          rule={sizeRule()}
          value={amount.least}
          onchange={(least) => onedit({ amount: { ...amount, least } })}
        />
        <SideField label="{words.most}, {format.unit}" {line} side="length" disabled={!!lock} {onedit} />
      {:else}
        <NumberField
          label="{words.area}, {format.measure('slab')}"
          rule={totalRule}
          value={amount.area}
          onchange={(area) => onedit({ amount: { ...amount, area } })}
        />
        {#each ['length', 'width'] as const as side (side)}
          <SideField label="{t.grid.columns[side]}, {format.unit}" {line} {side} disabled={!!lock} {onedit} />
        {/each}
      {/if}
      <NumberField
        label="{words.extra}, %"
        rule={figureRule({ worth: 1, most: AMOUNT_LIMITS.extra, isAboveZero: false })}
        value={amount.extra}
        onchange={(extra) => onedit({ amount: { ...amount, extra } })}
      />
    </div>
    <p><strong>{words.comesTo}</strong> {outcomeOf(line, amount, kind).full}</p>
    <p class="small muted">
      {words.help[amount.by]}
      {words.shortcut(format.measure(amount.by === 'area' ? 'slab' : 'roll'))}
    </p>
  </div>
</LineDialog>

<style>
  .form {
    display: grid;
    gap: 12px;
  }
  .figures {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: 8px;
  }
  .figures :global(input) {
    padding: 0 6px;
    text-align: end;
  }
</style>
