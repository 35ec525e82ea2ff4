<script lang="ts">
  import ProblemMark from './ProblemMark.svelte';

  const { title, detail, problems }: { title: string; detail: string; problems: number } = $props();
</script>

<span class="entry">
  <strong class="clipped">{title}</strong>
  <span class="detail">
    <span class="small muted clipped">{detail}</span>
    <ProblemMark count={problems} />
  </span>
</span>

<style>
  .entry {
    display: grid;
    gap: 1px;
    padding: 9px 16px;
  }
  .detail {
    display: flex;
    justify-content: space-between;
    gap: 8px;
    min-width: 0;
  }
</style>
