<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    icon: LucideIcon;
    title: string;
    advice: string;
    /** It is all that the screen shows, so its title is the screen's heading. */
    isScreen?: boolean;
    children?: Snippet;
  }

  const { icon: Icon, title, advice, isScreen = false, children }: Props = $props();
</script>

<div class="empty">
  <span class="icon"><Icon size={22} strokeWidth={1.6} aria-hidden="true" /></span>
  <svelte:element this={isScreen ? 'h1' : 'h2'} class="title">{title}</svelte:element>
  <p class="muted">{advice}</p>
  {#if children}<div class="actions">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 6px;
    padding: 32px 24px;
    text-align: center;
  }
  .icon {
    display: grid;
    place-items: center;
    width: 46px;
    height: 46px;
    margin-bottom: 8px;
    border-radius: 12px;
    background: var(--accent-soft);
    color: var(--accent);
  }
  .title {
    font-size: var(--text-large);
  }
  p {
    max-width: 420px;
    text-wrap: balance;
  }
  .actions {
    display: flex;
    gap: 8px;
    margin-top: 14px;
  }
</style>
