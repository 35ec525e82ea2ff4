<script lang="ts">
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import Plus from '@lucide/svelte/icons/plus';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { format, t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import ChoiceList from '../ui/ChoiceList.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import ListAndEditor from '../ui/ListAndEditor.svelte';
  import ListEntry from '../ui/ListEntry.svelte';
  import { titleOf } from './order-words.ts';
  import OrderEditor from './OrderEditor.svelte';

  const workspace = useWorkspace();
  const { orders, materials } = workspace;
</script>

{#snippet add()}
  <Button label={t.orders.add} icon={Plus} look="primary" onclick={() => orders.create()} />
{/snippet}

{#if orders.list.length === 0}
  <EmptyState icon={ClipboardList} {...t.orders.empty}>
    {@render add()}
    {#if workspace.isEmpty}<Button label={t.app.welcome.example} onclick={() => workspace.openExample()} />{/if}
  </EmptyState>
{:else}
  <ListAndEditor title={t.app.screens.orders} action={add}>
    {#snippet list()}
      <ChoiceList
        label={t.app.screens.orders}
        items={orders.list}
        keyOf={({ id }) => id}
        chosen={orders.openId}
        onchoose={({ id }) => orders.open(id)}
      >
        {#snippet row(order)}
          {@const due = order.due ? ` · ${t.orders.dueOn(format.day(order.due))}` : ''}
          <ListEntry title={titleOf(order)} detail={t.app.pieces(order.pieces) + due} problems={order.problems} />
        {/snippet}
      </ChoiceList>
    {/snippet}
    {#if materials.list.length === 0}
      <Callout tone="warning" title={t.orders.noMaterials.title}>
        {t.orders.noMaterials.advice}
        {#snippet action()}
          <Button label={t.orders.noMaterials.action} onclick={() => (workspace.screen = 'stock')} />
        {/snippet}
      </Callout>
    {/if}
    {#if orders.current}
      {#key orders.current.id}<OrderEditor order={orders.current} />{/key}
    {/if}
  </ListAndEditor>
{/if}
