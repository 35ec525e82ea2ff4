<script lang="ts">
  import Scale from '@lucide/svelte/icons/scale';
  import type { SavedPlan } from '../../src-main/shop/api.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import CompareDialog from './CompareDialog.svelte';

  interface Props {
    /** The draft on show. What is stored of it is compared. */
    plan: SavedPlan;
    /** Why it cannot be compared now. */
    obstacle?: string;
    look?: 'plain' | 'quiet' | 'icon';
  }

  const { plan, obstacle, look = 'plain' }: Props = $props();
  let compared = $state.raw<SavedPlan | null>(null);
</script>

<Button
  label={t.compare.action}
  icon={Scale}
  {look}
  disabled={obstacle !== undefined}
  title={obstacle ?? t.compare.help}
  onclick={() => (compared = plan)}
/>
{#if compared?.id === plan.id}<CompareDialog plan={compared} onclose={() => (compared = null)} />{/if}
