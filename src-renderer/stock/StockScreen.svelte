<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import Plus from '@lucide/svelte/icons/plus';
  import { nameProblem, stockProblems } from '../../src-main/domain/yard.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import ChoiceList from '../ui/ChoiceList.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import ListAndEditor from '../ui/ListAndEditor.svelte';
  import ListEntry from '../ui/ListEntry.svelte';
  import MaterialEditor from './MaterialEditor.svelte';
  import { onHand } from './stock-sheet.ts';

  const { materials } = useWorkspace();
</script>

{#snippet add()}
  <Button label={t.stock.add} icon={Plus} look="primary" onclick={() => materials.create()} />
{/snippet}

{#if materials.current}
  <ListAndEditor title={t.app.screens.stock} action={add}>
    {#snippet list()}
      <ChoiceList
        label={t.stock.title}
        items={materials.list}
        keyOf={({ id }) => id}
        chosen={materials.current?.id}
        onchoose={({ id }) => (materials.openId = id)}
      >
        {#snippet row(material)}
          {@const problems = stockProblems(material).length + (nameProblem(material, materials.list) ? 1 : 0)}
          <ListEntry title={material.name || t.stock.unnamed} detail={onHand(material)} {problems} />
        {/snippet}
      </ChoiceList>
    {/snippet}
    {#key materials.current.id}<MaterialEditor material={materials.current} />{/key}
  </ListAndEditor>
{:else}
  <EmptyState icon={Layers} {...t.stock.empty}>{@render add()}</EmptyState>
{/if}
