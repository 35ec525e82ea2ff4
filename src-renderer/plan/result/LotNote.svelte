<script lang="ts">
  import Link2 from '@lucide/svelte/icons/link-2';
  import type { Job } from '../../../src-main/domain/job.ts';
  import { t } from '../../text/index.ts';
  import { describeLots } from '../lots.ts';
  import NoteBar from './NoteBar.svelte';

  const { job }: { job: Job } = $props();
  const lines = $derived(describeLots(job));
</script>

{#if lines.length > 0}
  <NoteBar label={t.plan.lots.title}>
    <Link2 size={16} aria-hidden="true" />
    <p>
      <strong>{t.plan.lots.title}:</strong>
      {lines.join('; ')}.
      <span class="muted">{t.plan.lots.caveat}</span>
    </p>
  </NoteBar>
{/if}

<style>
  p {
    max-height: 2.8em;
    overflow-y: auto;
  }
</style>
