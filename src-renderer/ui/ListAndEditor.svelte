<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    action: Snippet;
    list: Snippet;
    children: Snippet;
  }

  const { title, action, list, children }: Props = $props();
</script>

<div class="list">
  <header>
    <h1>{title}</h1>
    {@render action()}
  </header>
  {@render list()}
</div>
<div class="editor">{@render children()}</div>

<style>
  div {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }
  .list {
    flex: 0 0 290px;
    border-right: 1px solid var(--line);
    background: var(--panel);
  }
  .editor {
    flex: 1;
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 14px 16px;
    border-bottom: 1px solid var(--line);
  }
</style>
