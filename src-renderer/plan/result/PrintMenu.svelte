<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import type { PlanFileKind, PlanSummary } from '../../../src-main/shop/api.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { t } from '../../text/index.ts';
  import { inheritFocus } from '../../ui/focus.ts';
  import Menu from '../../ui/Menu.svelte';

  const KINDS: PlanFileKind[] = ['sheets', 'pick-list', 'labels', 'dxf', 'csv'];

  const { plan, uncuttable }: { plan: PlanSummary; uncuttable: string | undefined } = $props();
  const { planning } = useWorkspace();

  let printing = $state(false);
  const items = $derived(
    KINDS.map((what) => {
      const { label, hint } = t.planning.files[what];
      const disabled = what === 'labels' && plan.state === 'draft';
      return { label, hint: disabled ? t.planning.labelsLater : hint, disabled, choose: () => print(what) };
    }),
  );

  async function print(what: PlanFileKind): Promise<void> {
    printing = true;
    await planning.print(plan, what);
    printing = false;
  }
</script>

<Menu
  label={t.planning.print}
  icon={Printer}
  {items}
  aria-busy={printing}
  disabled={uncuttable !== undefined}
  title={uncuttable}
  {@attach inheritFocus}
/>
