<script lang="ts">
  import Link2 from '@lucide/svelte/icons/link-2';
  import type { Job } from '../../../src-main/domain/job/job.ts';
  import { t } from '../../text/index.ts';
  import { describeLots } from '../lots.ts';
  import ListNote from './ListNote.svelte';

  const { job }: { job: Job } = $props();
  const { title, caveat, showAll } = $derived(t.plan.lots);
</script>

<ListNote icon={Link2} {title} lines={describeLots(job)} brief={describeLots(job, true)} aside={caveat} {showAll} />
