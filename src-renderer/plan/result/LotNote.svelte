<script lang="ts">
  import Link2 from '@lucide/svelte/icons/link-2';
  import type { Job } from '../../../src-main/domain/job/job.ts';
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { describeLots } from '../lots.ts';
  import NoteBar from './NoteBar.svelte';

  const { job }: { job: Job } = $props();
  const words = $derived(t.plan.lots);
  const lines = $derived(describeLots(job));
  const brief = $derived(`${describeLots(job, true).join('; ')}.`);

  let isOpen = $state(false);
</script>

{#if lines.length > 0}
  <NoteBar label={words.title}>
    <Link2 size={16} aria-hidden="true" />
    <p class="clipped"><strong>{words.title}:</strong> {brief}</p>
    <span class="muted">{words.caveat}</span>
    <Button label={words.showAll} style="height: 24px" onclick={() => (isOpen = true)} />
  </NoteBar>
{/if}
{#if isOpen}
  <Dialog title={words.title} width={720} onclose={() => (isOpen = false)}>
    {#each lines as line, index (index)}<p>{line}.</p>{/each}
    <p class="muted">{words.caveat}</p>
  </Dialog>
{/if}

<style>
  span {
    flex: 1 0 auto;
  }
</style>
