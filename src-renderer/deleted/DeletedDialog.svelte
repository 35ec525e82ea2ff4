<script lang="ts">
  import { MAX_TEXT } from '../../src-main/domain/records/cell.ts';
  import type { DeletedRecord, RecordKind } from '../../src-main/domain/records/deleted.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { Paged } from '../plan/lists/paged.svelte.ts';
  import Pager from '../plan/lists/Pager.svelte';
  import { describeFailure } from '../text/describe-failure.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { bringBack } from './bring-back.ts';
  import { factsOf, mentionOf, nameOf, needsOf } from './words.ts';

  const PAGE_SIZE = 20;

  const { what, onclose }: { what: RecordKind; onclose: () => void } = $props();
  const workspace = useWorkspace();
  const words = t.deleted;

  let text = $state('');
  /** Shown here, since a notice would lie behind the dialog. */
  let refusal = $state('');
  const list = new Paged(workspace.backend, PAGE_SIZE, {
    topics: ['orders', 'stock', 'plans'],
    search: () => text,
    read: (shop, text, page) => shop.get('deleted.search', { what, text, ...page }),
  });

  function search(typed: string): void {
    text = typed;
    refusal = '';
    list.turnTo(0);
  }

  async function restore(record: DeletedRecord, withNeeds: boolean): Promise<void> {
    const failure = await bringBack(workspace, record, withNeeds, onclose);
    if (failure) refusal = describeFailure(failure);
  }
</script>

<Dialog title={words.titles[what]} width={640} {onclose}>
  <search>
    <input
      class="control"
      type="search"
      aria-label={words.search[what]}
      placeholder={words.search[what]}
      maxlength={MAX_TEXT}
      bind:value={() => text, search}
      data-autofocus
    />
    <Pager {list} label={words.pages} />
  </search>
  {#if refusal}<p class="error-text" role="alert">{refusal}</p>{/if}
  {#key list.offset}
    <div class="found">
      {#if list.loaded && list.total === 0}<p class="muted">{words.noneFound}</p>{/if}
      <ul aria-label={words.titles[what]}>
        {#each list.rows as record (record.id)}
          <li>
            <div>
              <strong class="clipped" title={nameOf(record)}>{nameOf(record)}</strong>
              <span class="small muted">{factsOf(record)}</span>
              {#if record.needs.length > 0}<span class="small warning-text">{words.needs(needsOf(record))}</span>{/if}
            </div>
            {#if record.needs.length > 0}
              <Button
                label={words.restoreAll}
                aria-label={words.restoreAllOf(mentionOf(record))}
                onclick={() => restore(record, true)}
              />
            {/if}
            <Button
              label={words.restore}
              aria-label={words.restoreOne(mentionOf(record))}
              onclick={() => restore(record, false)}
            />
          </li>
        {/each}
      </ul>
    </div>
  {/key}
</Dialog>

<style>
  search,
  li {
    display: flex;
    align-items: center;
    gap: 8px;
    min-width: 0;
  }
  input,
  li > div {
    flex: 1;
    min-width: 0;
  }
  /* Of one height, so that the search field stays put as the list shrinks. */
  .found {
    height: min(380px, 55vh);
    overflow-y: auto;
  }
  li {
    padding: 8px 4px 8px 0;
    border-bottom: 1px solid var(--line);
  }
  li > div {
    display: grid;
    gap: 2px;
    overflow-wrap: anywhere;
  }
</style>
