<script lang="ts">
  import { t } from '../../text/index.ts';

  interface Props {
    status: string;
    /** Shown while there is no status. */
    hint: string;
    hasDefects: boolean;
    hasEdges: boolean;
  }

  const { status, hint, hasDefects, hasEdges }: Props = $props();
</script>

<footer class="small">
  <p class="clipped" role="status">{status}</p>
  {#if !status}<p class="muted clipped">{hint}</p>{/if}
  <ul class="muted" aria-hidden="true">
    <li><i class="remnant"></i>{t.plan.remnant}</li>
    <li><i class="waste"></i>{t.plan.waste}</li>
    <li><i class="trim"></i>{t.plan.trim}</li>
    {#if hasDefects}<li><i class="defect">×</i>{t.plan.defect}</li>{/if}
    {#if hasEdges}<li><i class="edge"></i>{t.plan.finishedEdge}</li>{/if}
  </ul>
</footer>

<style>
  footer,
  ul,
  li {
    display: flex;
    align-items: center;
  }
  footer {
    height: 28px;
    padding: 0 16px;
  }
  ul {
    flex: none;
    gap: 14px;
    margin-left: auto;
    padding-left: 14px;
  }
  i {
    width: 16px;
    height: 12px;
    margin-right: 5px;
    border: 1px solid var(--line-strong);
    font-style: normal;
    line-height: 8px;
    text-align: center;
  }
  .remnant {
    border: 1px dashed var(--muted);
    background: var(--stone-remnant);
  }
  .waste {
    background: repeating-linear-gradient(135deg, var(--stone-hatch) 0 1px, var(--stone-waste) 1px 4px);
  }
  .trim {
    background: var(--stone-trim);
  }
  .edge {
    background: linear-gradient(var(--on-stone) 0 0) 50% 1px / 12px 3px no-repeat var(--stone-remnant);
  }
  .defect {
    border-color: var(--danger);
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
