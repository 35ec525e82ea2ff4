<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    label: string;
    icon?: LucideIcon;
    /** `icon` shows the icon alone, with the label as its name and tooltip. */
    look?: 'primary' | 'plain' | 'quiet' | 'icon';
  }

  const { label, icon: Icon, look = 'plain', ...attributes }: Props = $props();
  const name = $derived(look === 'icon' ? label : undefined);
</script>

<button type="button" class={look} aria-label={name} title={name} {...attributes}>
  {#if Icon}<Icon size={15} aria-hidden="true" />{/if}
  {#if look !== 'icon'}{label}{/if}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 var(--button-padding, 12px);
    border: 1px solid transparent;
    border-radius: var(--radius);
    font-weight: 500;
    white-space: nowrap;
  }
  button:hover:enabled {
    background: var(--hover);
  }
  button[aria-busy='true'] {
    cursor: progress;
  }
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  .plain {
    border-color: var(--line-strong);
    background: var(--panel);
  }
  .primary {
    outline-offset: 2px;
    background: var(--accent);
    color: var(--on-accent);
  }
  .primary:hover:enabled {
    background: var(--accent-hover);
  }
  .quiet,
  .icon {
    color: var(--muted);
  }
  .icon {
    width: var(--icon-button, 28px);
    height: var(--icon-button, 28px);
    padding: 0;
  }
</style>
