<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { t } from '../text/index.ts';

  const { count }: { count: number } = $props();
</script>

{#if count > 0}
  <span class="small"><CircleAlert size={13} aria-hidden="true" />{t.app.toFix(count)}</span>
{/if}

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 4px;
    color: var(--danger);
    font-weight: 500;
    white-space: nowrap;
  }
</style>
