<!-- Edits the links of a set, one piece at a time. Like the grid, it saves as it goes. -->
<script lang="ts">
  import {
    isBlankLine,
    lineKind,
    type Continuation,
    type Order,
    type OrderLine,
  } from '../../src-main/domain/records/order.ts';
  import { progressOf } from '../../src-main/domain/records/progress.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { putRow } from '../ui/grid/row-edits.ts';
  import { describeProblem, likelySide, staysOutOfSets, type Memberships } from './order-sets.ts';
  import OrderSetPreview from './OrderSetPreview.svelte';

  interface Props {
    order: Order;
    /** The piece whose link is being edited. */
    line: OrderLine;
    memberships: Memberships;
    onchoose: (lineId: string) => void;
    onclose: () => void;
  }

  const { order, line, memberships, onchoose, onclose }: Props = $props();
  const { orders, materials } = useWorkspace();

  const progress = $derived(orders.progressOf(order.id));
  const isHeld = (id: string): boolean => Object.hasOwn(progress, id);
  const nameOf = ({ line, row }: { line: OrderLine; row: number }): string => t.matching.row(row, line.label.trim());

  const { set, member } = $derived(memberships.get(line.id) ?? { set: undefined, member: undefined });
  const members = $derived(set ?? [{ line, row: order.lines.indexOf(line) + 1 }]);
  const from = $derived(member?.from);
  const others = $derived(
    order.lines
      .map((own, index) => ({ line: own, row: index + 1 }))
      .filter(({ line: own }) => own !== line && !isBlankLine(own) && !isHeld(own.id))
      .filter(({ line: own }) => lineKind(own, materials.list) !== 'roll' && !staysOutOfSets(own)),
  );
  const sources = $derived(
    from && others.every(({ row }) => row !== from.member.row) ? [from.member, ...others] : others,
  );
  const joiners = $derived(others.filter(({ line: own }) => !memberships.has(own.id)));
  const problems = $derived(members.flatMap(({ line: { id } }) => memberships.get(id)?.problem ?? []));

  const link = (own: OrderLine, continues: Continuation | null): void =>
    putRow(orders.linesOf(order.id), { ...own, continues });

  const join = (own: OrderLine, other: OrderLine | null): void =>
    link(own, other && { lineId: other.id, side: likelySide(own, other, memberships) });

  function add(joiner: OrderLine | null): void {
    if (!joiner) return;
    join(joiner, line);
    onchoose(joiner.id);
  }

  const optionsOf = (list: typeof others, none: string): [OrderLine | null, string][] => [
    [null, none],
    ...list.map((own): [OrderLine, string] => [own.line, nameOf(own)]),
  ];

  /** Going through a closed list with the arrow keys would add each row on the way, so adding takes a press. */
  let joinerId = $state<string>();
  const joiner = $derived(joiners.find((own) => own.line.id === joinerId)?.line ?? null);
</script>

<Dialog title={t.matching.title} width={920} {onclose}>
  <div class="parts">
    <div class="form">
      <SelectField
        label={t.matching.piece}
        options={members.map((own) => [own.line.id, nameOf(own)] as const)}
        value={line.id}
        onchange={onchoose}
      />
      <fieldset disabled={isHeld(line.id)}>
        <div {@attach (field) => field.querySelector('select')?.setAttribute('data-autofocus', '')}>
          <SelectField
            label={t.matching.from}
            options={optionsOf(sources, t.matching.nothing)}
            value={from?.member.line ?? null}
            onchange={(other) => join(line, other)}
          />
        </div>
        {#if from}
          <fieldset disabled={isHeld(from.member.line.id)} class="side">
            <span class="small muted" aria-hidden="true">{t.matching.side}</span>
            <Segmented
              label={t.matching.side}
              options={t.matching.sides}
              value={from.side}
              onchange={(side) => link(line, { lineId: from.member.line.id, side })}
            />
          </fieldset>
        {/if}
        {#if joiners.length > 0}
          <div class="add">
            <SelectField
              label={t.matching.add}
              options={optionsOf(joiners, t.matching.choose)}
              value={joiner}
              onchange={(own) => (joinerId = own?.id)}
            />
            <Button label={t.matching.addIt} disabled={!joiner} onclick={() => add(joiner)} />
          </div>
        {/if}
      </fieldset>
      <p class="small muted">{isHeld(line.id) ? t.matching.held : t.matching.help}</p>
    </div>
    <div class="preview">
      {#if set}
        <OrderSetPreview orderId={order.id} {set} {memberships} chosenId={line.id} />
      {:else}
        <p class="muted">{t.matching.alone}</p>
      {/if}
    </div>
  </div>
  {#each problems as problem (problem.member.row)}
    <p class="error-text" role="alert">{t.grid.note(problem.member.row, describeProblem(problem))}</p>
  {/each}
  {#each members as { line: own, row } (row)}
    {@const { parted } = progressOf(progress, own)}
    {#if parted}<p class="warning-text">{t.grid.note(row, t.matching.parted(parted))}</p>{/if}
  {/each}
  {#snippet actions()}<Button label={t.matching.done} look="primary" onclick={onclose} />{/snippet}
</Dialog>

<style>
  .parts {
    display: grid;
    grid-template-columns: 310px minmax(0, 1fr);
    gap: 20px;
  }
  .form,
  fieldset,
  .preview {
    display: grid;
    align-content: start;
    gap: 12px;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  fieldset:disabled {
    opacity: 0.7;
  }
  .side {
    gap: 3px;
    font-weight: 500;
  }
  .add {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: end;
    gap: 8px;
  }
  .preview {
    align-content: center;
    min-height: 340px;
    padding: 16px;
    border-radius: var(--radius);
    background: var(--page);
    text-align: center;
  }
</style>
