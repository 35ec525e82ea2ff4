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

  const { note, showKeys, oncopy }: { note: Note | undefined; showKeys: boolean; oncopy?: () => void } = $props();
</script>

<p class={['small', { 'error-text': note?.tone === 'error', 'warning-text': note?.tone === 'warning' }]}>
  {#if note?.show}
    <button type="button" onclick={note.show}>{note.text}</button>
  {:else}
    {note?.text}
  {/if}
</p>
{#if showKeys}
  <ul class="small muted">
    {#each t.grid.keys as [key, meaning] (key)}<li><kbd>{key}</kbd> {meaning}</li>{/each}
    {#if oncopy}<li><button type="button" class="copy" onclick={oncopy}>{t.importing.paste.copy}</button></li>{/if}
  </ul>
{/if}

<style>
  p {
    flex: none;
    min-height: 1lh;
  }
  button:hover {
    text-decoration: underline;
  }
  .copy {
    color: var(--accent);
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
