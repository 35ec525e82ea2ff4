<script lang="ts">
  import { stackLabel } from '../../../src-main/domain/job/job.ts';
  import { closeUpOf, installedTops, type InstalledPart } from '../../../src-main/domain/plan/installed.ts';
  import type { SavedPlan } from '../../../src-main/shop/api.ts';
  import { usePhotos } from '../../photos/plan-photos.svelte.ts';
  import { format, t } from '../../text/index.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import type { PlanView } from '../plan-view.ts';
  import TopPreview from './TopPreview.svelte';

  const { view, saved, onclose }: { view: PlanView; saved: SavedPlan; onclose: () => void } = $props();
  const photos = usePhotos();
  const words = $derived(t.seams.preview);
  const tops = $derived(installedTops(view.job, view.plan.layouts));

  let chosen = $state.raw({ top: 0, seam: -1 });
  const top = $derived(tops.at(chosen.top) ?? tops.at(0));
  const seam = $derived(top?.seams[chosen.seam]);
  const names = $derived(
    tops.map(({ label, parts }, index) => [index, `${label} (${stackLabel(view.job, parts[0].piece.stack)})`] as const),
  );

  function lackOf({ source }: InstalledPart): string | undefined {
    if (!source) return words.notCut;
    return photos.markingIn(saved, source.stock.id) === null ? words.noPhoto : undefined;
  }
</script>

<Dialog title={words.title} width={2400} {onclose}>
  {#if top}
    <div class="preview">
      <TopPreview
        {top}
        window={seam ? closeUpOf(seam) : top.box}
        images={top.parts.map(({ source }) => source && photos.ofPlan(saved, source.stock.id))}
        lacks={top.parts.map(lackOf)}
      />
      <div class="side">
        {#if tops.length > 1}
          <SelectField
            label={words.top}
            options={names}
            value={chosen.top}
            onchange={(top) => (chosen = { top, seam: -1 })}
          />
        {:else}
          <h3>{names[0][1]}</h3>
        {/if}
        {#if top.seams.length > 0}
          <SelectField
            label={words.view}
            options={[[-1, words.whole], ...top.seams.map((_, index) => [index, words.seam(index + 1)] as const)]}
            value={chosen.seam}
            onchange={(seam) => (chosen = { ...chosen, seam })}
          />
        {/if}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex (so that the keyboard can scroll it) -->
        <ol class="small figures" aria-label={words.parts} tabindex="0">
          {#each top.parts as part, index (index)}
            {@const { piece, source } = part}
            <li>
              <b>{index + 1}</b>
              <div>
                {piece.label}
                <div class="muted">
                  {[format.size('slab', piece.finished ?? piece), source?.stock.label, lackOf(part)]
                    .filter(Boolean)
                    .join(' · ')}
                </div>
              </div>
            </li>
          {/each}
        </ol>
        <p class="small muted">{words.help}</p>
      </div>
    </div>
  {/if}
</Dialog>

<style>
  .preview {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 240px;
    gap: 16px;
    height: calc(100vh - 128px);
  }
  .side,
  ol {
    display: flex;
    flex-direction: column;
    gap: 10px;
    min-height: 0;
    overflow-wrap: anywhere;
  }
  ol {
    flex: 1;
    gap: 6px;
    overflow-y: auto;
  }
  li {
    display: grid;
    grid-template-columns: 24px 1fr;
  }
</style>
