<script lang="ts">
  import Image from '@lucide/svelte/icons/image';
  import Scan from '@lucide/svelte/icons/scan';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { distinct } from '../../../src-main/domain/lists.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { format, t } from '../../text/index.ts';
  import Button from '../../ui/Button.svelte';
  import type { Editor } from '../editing/editor.svelte.ts';
  import { whereabouts } from '../lots.ts';
  import '../parts.css';
  import type { LayoutView } from '../plan-view.ts';
  import StockMark from '../StockMark.svelte';
  import { ZOOM_STEP } from './viewport.ts';

  interface Props {
    layout: LayoutView;
    editor: Editor | undefined;
    hasPhoto: boolean;
    zoom: number;
    onzoom: (factor: number) => void;
    onfit: () => void;
  }

  const { layout, editor, hasPhoto, zoom, onzoom, onfit }: Props = $props();
  const { planning } = useWorkspace();
  const { stock, kind } = $derived(layout);
  const facts = $derived([stock.label, stock.material, format.size(kind, stock), whereabouts(stock)]);
  const line = $derived(distinct(facts).filter(Boolean).join(' · '));
</script>

<header class="in-line">
  <h2>{t.plan.layout(layout.index + 1)}</h2>
  <StockMark {stock} />
  <p class="muted clipped" title={line}>{line}</p>
  {#if layout.layout.repeat > 1}<strong class="pill">{t.plan.repeat(kind, layout.layout.repeat)}</strong>{/if}
  {#if editor && layout.layout.repeat > 1}
    <label class="in-line small" title={t.editing.changeAllHelp}>
      <input
        type="checkbox"
        checked={editor.changesAll}
        onchange={({ currentTarget }) => editor.changeAll(currentTarget.checked)}
      />
      {t.editing.changeAll}
    </label>
  {/if}
  <div class="in-line">
    {#if hasPhoto}
      <Button
        label={t.editing.photo}
        icon={Image}
        look="icon"
        aria-pressed={planning.showsPhotos}
        onclick={() => (planning.showsPhotos = !planning.showsPhotos)}
      />
    {/if}
    <Button label={t.plan.zoomOut} icon={ZoomOut} look="icon" data-repeats onclick={() => onzoom(1 / ZOOM_STEP)} />
    <span class="small muted figures">{format.percent(Math.round(zoom * 100) / 100)}</span>
    <Button label={t.plan.zoomIn} icon={ZoomIn} look="icon" data-repeats onclick={() => onzoom(ZOOM_STEP)} />
    <Button label={t.plan.fit} icon={Scan} look="icon" onclick={onfit} />
  </div>
</header>

<style>
  header {
    white-space: nowrap;
    gap: 10px;
    height: 40px;
    padding: 0 8px 0 16px;
  }
  div {
    margin-left: auto;
  }
  label {
    gap: 5px;
  }
  div :global([aria-pressed='true']) {
    background: var(--accent-soft);
    color: var(--accent);
  }
  span {
    min-width: 46px;
    text-align: center;
  }
</style>
