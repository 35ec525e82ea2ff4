<script lang="ts">
  import type { Run } from '../../../src-main/shop/api.ts';
  import { t } from '../../text/index.ts';

  const TICK_MS = 200;

  const { run }: { run: Run } = $props();

  let now = $state(Date.now());
  const elapsed = $derived(Math.max(0, Math.min(run.seconds, (now - Date.parse(run.startedAt)) / 1000)));

  $effect(() => {
    const timer = setInterval(() => (now = Date.now()), TICK_MS);
    return () => clearInterval(timer);
  });
</script>

<p class="small clipped figures">{t.planning.searching} {t.planning.elapsed(Math.floor(elapsed), run.seconds)}</p>
<div
  role="progressbar"
  aria-label={t.planning.searching}
  aria-valuemax={run.seconds}
  aria-valuenow={Math.floor(elapsed)}
  style:width="{(100 * elapsed) / run.seconds}%"
></div>

<style>
  p {
    color: var(--accent);
  }
  div {
    position: absolute;
    bottom: -1px;
    left: 0;
    height: 3px;
    background: var(--accent);
  }
</style>
