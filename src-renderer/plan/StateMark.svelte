<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Check from '@lucide/svelte/icons/check';
  import Disc3 from '@lucide/svelte/icons/disc-3';
  import PencilLine from '@lucide/svelte/icons/pencil-line';
  import type { PlanState } from '../../src-main/domain/records/saved-plan.ts';
  import { t } from '../text/index.ts';
  import './parts.css';

  const ICONS = { draft: PencilLine, released: Disc3, done: Check, cancelled: Ban };

  const { state }: { state: PlanState } = $props();
  const Icon = $derived(ICONS[state]);
</script>

<span class={['pill', state]}><Icon size={12} aria-hidden="true" />{t.planning.states[state]}</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 4px;
    padding: 0 7px;
    border: 1px solid var(--line-strong);
    background: none;
    color: var(--muted);
    white-space: nowrap;
  }
  .released {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
  .done {
    color: var(--ink);
  }
</style>
