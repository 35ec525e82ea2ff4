<script lang="ts">
  import type { Snippet } from 'svelte';

  const { fields, children, actions }: { fields: Snippet; children: Snippet; actions: Snippet } = $props();
</script>

<!-- The actions show at the top but come last, so that Tab goes from the fields straight into the grid. -->
<div class="editor">
  <div class="fields">{@render fields()}</div>
  <div class="body">{@render children()}</div>
  <div class="actions">{@render actions()}</div>
</div>

<style>
  .editor {
    display: grid;
    flex: 1;
    grid-template: 'fields actions' auto 'body body' minmax(0, 1fr) / minmax(0, 1fr) auto;
    min-height: 0;
  }
  .fields {
    display: flex;
    flex-wrap: wrap;
    grid-area: fields;
    gap: 12px;
    padding: 16px 20px 0;
  }
  .body {
    display: flex;
    flex-direction: column;
    grid-area: body;
  }
  .actions {
    display: flex;
    grid-area: actions;
    gap: 8px;
    padding: 36px 20px 0 0;
  }
</style>
