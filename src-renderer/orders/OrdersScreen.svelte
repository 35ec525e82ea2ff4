<script lang="ts">
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import Plus from '@lucide/svelte/icons/plus';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import DeletedDoor from '../deleted/DeletedDoor.svelte';
  import ImportButton from '../import/ImportButton.svelte';
  import ImportDoor from '../import/ImportDoor.svelte';
  import { Importer } from '../import/importer.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import ListAndEditor from '../ui/ListAndEditor.svelte';
  import OrderEditor from './OrderEditor.svelte';
  import OrderList from './OrderList.svelte';

  const workspace = useWorkspace();
  const { orders, materials } = workspace;
  const importer = new Importer('pieces', workspace);
</script>

{#snippet add()}
  <Button label={t.orders.add} icon={Plus} look="primary" onclick={() => orders.create()} />
{/snippet}

{#if orders.isEmpty}
  <EmptyState icon={ClipboardList} {...t.orders.empty} isScreen>
    {@render add()}
    <ImportButton {importer} />
    {#if workspace.isEmpty}<Button label={t.app.welcome.example} onclick={() => workspace.openExample()} />{/if}
    <DeletedDoor what="order" isAlone />
  </EmptyState>
{:else}
  <ListAndEditor title={t.app.screens.orders} action={add}>
    {#snippet list()}<ImportButton {importer} bar /><OrderList /><DeletedDoor what="order" />{/snippet}
    {#if materials.list.length === 0}
      <Callout tone="warning" title={t.orders.noMaterials.title}>
        {t.orders.noMaterials.advice}
        {#snippet action()}
          <Button label={t.orders.noMaterials.action} onclick={() => (workspace.screen = 'stock')} />
        {/snippet}
      </Callout>
    {/if}
    {#if orders.current}
      {#key orders.current.id}<OrderEditor order={orders.current} {importer} />{/key}
    {/if}
  </ListAndEditor>
{/if}
<ImportDoor {importer} />
