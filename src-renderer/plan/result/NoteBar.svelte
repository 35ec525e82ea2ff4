<!-- A fact about the whole plan that, unlike a Callout, needs no mending. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import '../parts.css';

  const { label, children }: { label: string; children: Snippet } = $props();
</script>

<div class="head-bar" role="group" aria-label={label}>{@render children()}</div>

<style>
  div {
    gap: 10px;
    padding: 6px 16px;
  }
</style>
