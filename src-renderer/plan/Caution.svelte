<!-- A warning among other lines, where a Callout would take the whole width. -->
<script lang="ts">
  const { text }: { text: string } = $props();
</script>

<p class="warning-text">{text}</p>

<style>
  p {
    padding: 8px 14px;
    border-radius: var(--radius);
    background: var(--warning-soft);
    font-weight: 600;
  }
</style>
