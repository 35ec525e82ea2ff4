<script lang="ts" module>
  export interface Note {
    text: string;
    tone: 'error' | 'warning' | 'plain';
    /** Goes to the cell that it speaks of. */
    show?: () => void;
  }
</script>

<script lang="ts">
  import { t } from '../../text/index.ts';

  const { note, showKeys }: { note: Note | undefined; showKeys: boolean } = $props();
</script>

<p class={['small', note?.tone]}>
  {#if note?.show}
    <button type="button" onclick={note.show}>{note.text}</button>
  {:else}
    {note?.text}
  {/if}
</p>
{#if showKeys}
  <ul class="small muted">
    {#each t.sheet.keys as [key, meaning] (key)}<li><kbd>{key}</kbd> {meaning}</li>{/each}
  </ul>
{/if}

<style>
  p {
    flex: none;
    min-height: 1lh;
  }
  .error {
    color: var(--danger);
  }
  .warning {
    color: var(--warning);
  }
  button:hover {
    text-decoration: underline;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 18px;
  }
  kbd {
    padding: 1px 5px;
    border: 1px solid var(--line);
    border-radius: 4px;
    background: var(--panel);
    font: inherit;
  }
</style>
