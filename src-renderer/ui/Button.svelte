<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { REPEATS } from './single-press.ts';

  interface Props extends HTMLButtonAttributes {
    label: string;
    icon?: LucideIcon;
    /** `icon` shows the icon alone, with the label as its name and tooltip. */
    look?: 'primary' | 'plain' | 'quiet' | 'icon';
  }

  const { label, icon: Icon, look = 'plain', onclick, ...attributes }: Props = $props();
  const name = $derived(look === 'icon' ? label : undefined);
  let isAtWork = false;

  /** A press that comes while the last one's work is under way would do it twice. */
  async function press(event: MouseEvent & { currentTarget: HTMLButtonElement }): Promise<void> {
    if (isAtWork) return;
    const repeats = event.currentTarget.matches(REPEATS);
    const work: unknown = onclick?.(event);
    if (repeats || !(work instanceof Promise)) return;
    isAtWork = true;
    await work.finally(() => (isAtWork = false));
  }
</script>

<button type="button" class={look} aria-label={name} title={name} {...attributes} onclick={press}>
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
