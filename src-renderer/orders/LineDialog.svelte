<!-- Edits what a row has beyond its cells. Like the grid, it saves as it goes. -->
<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import type { Snippet } from 'svelte';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { collectRefusals } from '../ui/refusals.ts';

  interface Props {
    title: string;
    width: number;
    /** Why it cannot all be changed. */
    lock: string | undefined;
    problems: string[];
    warnings?: string[];
    onclose: () => void;
    children: Snippet;
  }

  const { title, width, lock, problems, warnings = [], onclose, children }: Props = $props();
  const refusals = collectRefusals();
  let form: HTMLElement;

  function finish(): void {
    if (refusals.size === 0) onclose();
    else form.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }

  function focusableIfLong(notes: HTMLElement): void {
    void [refusals.size, problems, warnings];
    notes.tabIndex = notes.scrollHeight > notes.clientHeight ? 0 : -1;
  }
</script>

<Dialog {title} {width} {onclose} isUnsaved={refusals.size > 0}>
  <div bind:this={form}>{@render children()}</div>
  {#snippet actions()}
    <div class="notes small" role="status" {@attach focusableIfLong}>
      {#if lock}<p class="muted"><Lock size={12} aria-hidden="true" /> {lock}</p>{/if}
      {#each [...refusals.values(), ...problems] as problem, index (index)}<p class="error-text">{problem}</p>{/each}
      {#each warnings as warning, index (index)}<p class="warning-text">{warning}</p>{/each}
    </div>
    <Button label={t.matching.done} look="primary" onclick={finish} />
  {/snippet}
</Dialog>

<style>
  /* Its height never changes, or the dialog would move under the pointer. */
  .notes {
    flex: 1;
    align-content: safe center;
    height: 36px;
    margin: -2px 0;
    overflow-y: auto;
  }
</style>
