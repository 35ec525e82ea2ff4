<!-- What can be done to a draft's list of layouts as a whole. -->
<script lang="ts">
  import ListRestart from '@lucide/svelte/icons/list-restart';
  import Pin from '@lucide/svelte/icons/pin';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import AddStock from './AddStock.svelte';
  import type { Editor } from './editor.svelte.ts';

  const { editor }: { editor: Editor } = $props();
  const { planning } = useWorkspace();
  const { layouts } = $derived(editor.draft);
  const pins = $derived(layouts.filter(({ pinned }) => pinned).length);
</script>

<footer>
  {#if pins > 0}
    <Button
      label={t.editing.replan}
      icon={Pin}
      title={t.editing.replanHelp(pins)}
      aria-busy={planning.starting}
      onclick={() => planning.replan()}
    />
  {/if}
  <AddStock {editor} />
  {#if layouts.length > 1 && editor.isInBestOrder}
    <p class="small muted">{t.stations.howToMove}</p>
  {:else if layouts.length > 1}
    <Button label={t.stations.restore} icon={ListRestart} onclick={() => editor.restoreBestOrder()} />
  {/if}
</footer>

<style>
  footer {
    --control-height: 28px;
    display: grid;
    flex: none;
    gap: 4px;
    padding: 6px 10px;
    border-top: 1px solid var(--line);
  }
  p {
    line-height: var(--control-height);
    text-align: center;
  }
</style>
