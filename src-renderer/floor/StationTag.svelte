<script lang="ts">
  import type { StackStay } from '../../src-main/domain/stack-timeline.ts';
  import { t } from '../text/index.ts';

  const { stay, large = false }: { stay: StackStay; large?: boolean } = $props();
</script>

<p class={{ large }} style:background={stay.colour}>
  <strong class="figures">{t.plan.station(stay.station)}</strong>
  <span>{stay.label}</span>
</p>

<style>
  p {
    display: grid;
    padding: 8px 18px;
    border-radius: var(--radius);
    color: var(--on-stone);
    font-size: var(--text-large);
    line-height: 1.15;
  }
  strong {
    font-size: 36px;
  }
  .large strong {
    font-size: 64px;
  }
</style>
