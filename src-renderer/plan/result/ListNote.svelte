<!-- Some facts of one kind in a line, with a dialog for when they are too many for it. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import NoteBar from './NoteBar.svelte';

  interface Props {
    icon: LucideIcon;
    title: string;
    lines: string[];
    /** In the bar, in place of `lines`. With it, the dialog is always offered. */
    brief?: string[];
    aside?: string;
    showAll: string;
  }

  const { icon: Icon, title, lines, brief, aside, showAll }: Props = $props();
  const text = $derived(`${(brief ?? lines).join('; ')}.`);

  let isOpen = $state(false);
</script>

{#if lines.length > 0}
  <NoteBar label={title}>
    <Icon size={16} aria-hidden="true" />
    <p class="clipped" title={text}><strong>{title}:</strong> {text}</p>
    <span class="muted">{aside}</span>
    {#if brief || lines.length > 1}<Button label={showAll} style="height: 24px" onclick={() => (isOpen = true)} />{/if}
  </NoteBar>
{/if}
{#if isOpen}
  <Dialog {title} width={720} onclose={() => (isOpen = false)}>
    {#each lines as line, index (index)}<p>{line}.</p>{/each}
    {#if aside}<p class="muted">{aside}</p>{/if}
  </Dialog>
{/if}

<style>
  span {
    flex: 1 0 auto;
  }
</style>
