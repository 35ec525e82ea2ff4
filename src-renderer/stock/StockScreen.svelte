<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import Plus from '@lucide/svelte/icons/plus';
  import { materialProblems, nameProblem } from '../../src-main/domain/records/yard.ts';
  import { onMount } from 'svelte';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import DeletedDoor from '../deleted/DeletedDoor.svelte';
  import ImportButton from '../import/ImportButton.svelte';
  import ImportDoor from '../import/ImportDoor.svelte';
  import { Importer } from '../import/importer.svelte.ts';
  import PhotoDoor from '../photos/PhotoDoor.svelte';
  import { usePhotos } from '../photos/plan-photos.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import ChoiceList from '../ui/ChoiceList.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { inheritFocus } from '../ui/focus.ts';
  import ListAndEditor from '../ui/ListAndEditor.svelte';
  import ListEntry from '../ui/ListEntry.svelte';
  import MaterialEditor from './MaterialEditor.svelte';
  import { countProblems, onHand } from './stock-grid.ts';
  import StockFinder from './StockFinder.svelte';

  const FINDERS = ['search', 'fit'] as const;

  const workspace = useWorkspace();
  const { materials } = workspace;
  const importer = new Importer('stock', workspace);
  const photos = usePhotos();
  let photoDoor = $state<PhotoDoor>();

  onMount(() => {
    void materials.stored.settled();
    photos.refresh();
  });
</script>

{#snippet add(isOnlyStep = false)}
  <Button
    label={t.stock.add}
    icon={Plus}
    look="primary"
    onclick={() => materials.create()}
    {@attach isOnlyStep && inheritFocus}
  />
{/snippet}

{#if materials.current}
  <ListAndEditor title={t.app.screens.stock} action={add}>
    {#snippet list()}
      <ImportButton {importer} bar />
      <div class="finders">
        <ChoiceList
          label={t.stock.find.text}
          items={FINDERS}
          keyOf={(name) => FINDERS.indexOf(name)}
          chosen={materials.finder ? FINDERS.indexOf(materials.finder) : undefined}
          onchoose={(name) => (materials.finder = name)}
        >
          {#snippet row(name)}<ListEntry {...t.stock.finders[name]} />{/snippet}
        </ChoiceList>
      </div>
      <h2 class="small muted">{t.stock.title}</h2>
      <ChoiceList
        label={t.stock.title}
        items={materials.list}
        keyOf={({ id }) => id}
        chosen={materials.finder ? undefined : materials.current?.id}
        onchoose={({ id }) => (materials.openId = id)}
      >
        {#snippet row(material)}
          {@const cells = countProblems(material) + materialProblems(material).length}
          {@const problems = cells + (nameProblem(material, materials.list) ? 1 : 0)}
          <ListEntry title={material.name || t.stock.unnamed} detail={onHand(material)} {problems} wraps />
        {/snippet}
      </ChoiceList>
      <DeletedDoor what="material" />
    {/snippet}
    {#if materials.finder}
      {#key materials.finder}<StockFinder name={materials.finder} />{/key}
    {:else}
      {#key materials.current.id}<MaterialEditor
          material={materials.current}
          {importer}
          onphoto={(row) => photoDoor?.open(row)}
        />{/key}
    {/if}
  </ListAndEditor>
{:else}
  <EmptyState icon={Layers} {...t.stock.empty} isScreen>
    {@render add(true)}<ImportButton {importer} /><DeletedDoor what="material" isAlone />
  </EmptyState>
{/if}
<ImportDoor {importer} />
<PhotoDoor bind:this={photoDoor} material={materials.finder ? undefined : materials.current} />

<style>
  .finders {
    flex: none;
  }
  h2 {
    padding: 14px 16px 6px;
    border-bottom: 1px solid var(--line);
  }
</style>
