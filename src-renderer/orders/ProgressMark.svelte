<script lang="ts">
  import type { Progress } from '../../src-main/domain/records/progress.ts';
  import { t } from '../text/index.ts';

  const { progress }: { progress: Progress } = $props();
</script>

<span class={['small', progress]}>{t.orders.stages[progress]}</span>

<style>
  span {
    flex: none;
    padding: 0 7px;
    border: 1px solid transparent;
    border-radius: 9px;
    font-weight: 500;
  }
  .waiting {
    border-color: var(--line-strong);
    color: var(--muted);
  }
  .planned {
    border-color: var(--accent);
    color: var(--accent);
  }
  .cutting {
    background: var(--accent);
    color: var(--on-accent);
  }
  .done {
    background: var(--line);
  }
</style>
