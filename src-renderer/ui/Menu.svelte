<script lang="ts" module>
  export interface MenuItem {
    label: string;
    /** What it does, or why it cannot be chosen. */
    hint: string;
    disabled?: boolean;
    choose: () => void;
  }
</script>

<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';
  import { stepIndex } from './roving.ts';

  const { items, ...button }: ComponentProps<typeof Button> & { items: MenuItem[] } = $props();

  let isOpen = $state(false);
  let frame: HTMLDivElement;

  function close(): void {
    frame.querySelector('button')?.focus();
    isOpen = false;
  }

  function choose(item: MenuItem): void {
    if (item.disabled) return;
    close();
    item.choose();
  }

  function move(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const entries = [...event.currentTarget.querySelectorAll('button')];
    const index = entries.findIndex((entry) => entry === event.target);
    const next = stepIndex(event.key, index, entries.length);
    if (event.key === 'Escape' || event.key === 'Tab') close();
    if (next === null) return;
    event.preventDefault();
    entries[next].focus();
  }

  function openByKey(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    isOpen = true;
  }

  function closeIfOutside({ target }: Event): void {
    if (isOpen && target instanceof Node && !frame.contains(target)) isOpen = false;
  }
</script>

<svelte:document onpointerdowncapture={closeIfOutside} onfocusin={closeIfOutside} />

<div class="frame" bind:this={frame}>
  <Button
    {...button}
    aria-haspopup="menu"
    aria-expanded={isOpen}
    onclick={() => (isOpen = !isOpen)}
    onkeydown={openByKey}
  />
  {#if isOpen}
    <div
      role="menu"
      aria-label={button.label}
      tabindex="-1"
      onkeydown={move}
      {@attach (menu) => menu.querySelector('button')?.focus()}
    >
      {#each items as item (item.label)}
        <button type="button" role="menuitem" tabindex="-1" aria-disabled={item.disabled} onclick={() => choose(item)}>
          <strong>{item.label}</strong>
          <span class="small muted">{item.hint}</span>
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .frame {
    position: relative;
    display: flex;
  }
  [role='menu'] {
    position: absolute;
    z-index: 10;
    top: calc(100% + 4px);
    right: 0;
    display: grid;
    width: max-content;
    padding: 4px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--panel);
    box-shadow: var(--shadow);
  }
  button {
    display: grid;
    padding: 6px 12px;
    border-radius: 4px;
  }
  button:hover,
  button:focus {
    background: var(--hover);
  }
  button[aria-disabled='true'] {
    color: var(--muted);
    cursor: default;
  }
  button[aria-disabled='true'] strong {
    font-weight: 400;
  }
</style>
