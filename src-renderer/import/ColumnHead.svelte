<script lang="ts">
  import { ROLES } from '../../src-main/domain/import/roles.ts';
  import { columnName } from '../../src-main/domain/import/table.ts';
  import { UNITS } from '../../src-main/domain/measures/units.ts';
  import { t } from '../text/index.ts';
  import type { ListDraft } from './list-draft.svelte.ts';

  const { list, sheet, column }: { list: ListDraft; sheet: number; column: number } = $props();
  const words = t.importing;
  const STATED_UNITS = [...UNITS, 'ft'] as const;

  const name = $derived(columnName(column));
  const roles = $derived([null, ...ROLES[list.type]]);
  const own = $derived(list.reading.sheets[sheet].columns.at(column));
</script>

<div>
  <span>{name}</span>
  {#if own?.unit}
    <select
      class="control unit"
      aria-label={words.table.unitOf(name)}
      title={words.unitSources[own.unit.source]}
      value={own.unit.unit}
      onchange={({ currentTarget }) => list.setColumnUnit(sheet, column, STATED_UNITS[currentTarget.selectedIndex])}
    >
      {#each STATED_UNITS as unit (unit)}<option value={unit}>{words.symbols[unit]}</option>{/each}
    </select>
  {/if}
</div>
<select
  class={['control', 'clipped', { unread: !own?.role }]}
  aria-label={words.table.roleOf(name)}
  value={own?.role ?? ''}
  onchange={({ currentTarget }) => list.setRole(sheet, column, roles[currentTarget.selectedIndex])}
>
  {#each roles as role (role)}<option value={role ?? ''}>
      {role ? words.roles[role] : words.table.notRead}
    </option>{/each}
</select>

<style>
  div {
    display: flex;
    justify-content: space-between;
    height: 26px;
  }
  select {
    height: 26px;
    padding: 0;
    color: var(--ink);
    font-weight: 500;
  }
  .unit {
    width: auto;
    height: 22px;
    font-weight: 400;
  }
  .unread {
    color: var(--muted);
    font-weight: 400;
  }
</style>
