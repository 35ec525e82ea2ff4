<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  interface Props {
    tone: 'warning' | 'error';
    title: string;
    children?: Snippet;
    action?: Snippet;
  }

  const { tone, title, children, action }: Props = $props();

  /** So that the keyboard can scroll it. */
  function focusableIfLong(detail: HTMLElement): void {
    if (detail.scrollHeight > detail.clientHeight) detail.tabIndex = 0;
  }
</script>

<div class={['callout', tone]} role={tone === 'error' ? 'alert' : 'note'} aria-label={title}>
  <TriangleAlert size={16} aria-hidden="true" />
  <div class="words">
    <strong>{title}</strong>
    {#if children}<div class="detail" {@attach focusableIfLong}>{@render children()}</div>{/if}
  </div>
  {@render action?.()}
</div>

<style>
  .callout {
    display: flex;
    flex: none;
    gap: 10px;
    padding: 9px 16px;
    border-bottom: 1px solid var(--line);
  }
  .callout > :global(svg) {
    margin-top: 2px;
  }
  .callout > :global(button) {
    align-self: center;
    color: var(--ink);
  }
  .warning {
    background: var(--warning-soft);
    color: var(--warning);
  }
  .error {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .words {
    flex: 1;
    min-width: 0;
  }
  .detail {
    max-height: 88px;
    overflow-y: auto;
    color: var(--ink);
  }
</style>
