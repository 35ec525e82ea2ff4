<script lang="ts">
  import type { PlanChange } from '../../../src-main/domain/records/saved-plan.ts';
  import { t } from '../../text/index.ts';
  import { whyOutdated } from '../../text/shared-wording.ts';
  import Callout from '../../ui/Callout.svelte';

  const { changes }: { changes: PlanChange[] } = $props();
</script>

<Callout tone="error" title={t.planning.outdated.title}>{t.planning.outdated.detail(whyOutdated(changes))}</Callout>
