<script lang="ts">
  import { groupBy } from '../../../src-main/domain/lists.ts';
  import { toggleAddition, withFinish, withSides } from '../../../src-main/domain/tops/edits.ts';
  import { sidesOf } from '../../../src-main/domain/tops/plan-view.ts';
  import {
    sideAt,
    type Addition,
    type Finish,
    type SideName,
    type SizedTop,
    type Top,
  } from '../../../src-main/domain/tops/top.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { t } from '../../text/index.ts';
  import Choice from '../../ui/Choice.svelte';
  import { sizeRule } from '../../ui/number-rules.ts';
  import NumberBox from '../../ui/NumberBox.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { finishName, sideTitle } from '../line-words.ts';

  interface Props {
    top: SizedTop;
    onchange: (top: Top) => void;
    onmark: (side: SideName | undefined) => void;
  }

  const { top, onchange, onmark }: Props = $props();
  const { settings } = useWorkspace();
  const words = $derived(t.topEditor);

  const keyOf = (finish: Finish): string => `${finish.kind} ${finishName(finish)}`;
  /** With any profile that the top has, and the shop no longer lists. */
  const finishes = $derived.by(() => {
    const listed = settings.values.profiles.filter(({ name }) => name.trim() !== '');
    const all: Finish[] = [
      ...(['raw', 'polished', 'mitred'] as const).map((kind) => ({ kind })),
      ...listed.map((profile) => ({ kind: 'profile' as const, ...profile })),
      ...sidesOf(top).map(({ finish }) => finish),
    ];
    return [...groupBy(all, keyOf).values()].map(([finish]) => [finish, finishName(finish)] as const);
  });

  function add(name: SideName, kind: Addition['kind'] | 'none'): void {
    const toggled = kind === 'none' ? sideAt(top, name).addition?.kind : kind;
    if (toggled) onchange(toggleAddition(top, name, toggled, settings.values.unit));
  }

  const adjust = (name: SideName, addition: Addition): void =>
    onchange(withSides(top, { [name]: { ...sideAt(top, name), addition } }));
</script>

<table aria-label={words.sections.sides} onpointerleave={() => onmark(undefined)} onfocusout={() => onmark(undefined)}>
  <thead class="small muted">
    <tr>
      <th scope="col">{words.side}</th>
      <th scope="col" style:width="146px">{words.finish}</th>
      <th scope="col" style:width="244px">{words.addition}</th>
      <th scope="col" style:width="66px">{words.height}</th>
      <th scope="col" style:width="56px" title={words.matchedHelp}>{words.matchedHeading}</th>
    </tr>
  </thead>
  <tbody>
    {#each sidesOf(top) as { name, finish, addition } (name)}
      {@const label = (column: string): string => `${column}, ${t.tops.sides[name]}`}
      <tr onpointerenter={() => onmark(name)} onfocusin={() => onmark(name)}>
        <th scope="row" class="small">{sideTitle(name)}</th>
        <td>
          <Choice
            aria-label={label(words.finish)}
            disabled={addition && addition.kind !== 'splash'}
            options={finishes}
            value={finishes.find(([own]) => keyOf(own) === keyOf(finish))?.[0] ?? finish}
            onchange={(chosen) => onchange(withFinish(top, name, chosen))}
          />
        </td>
        <td class="small">
          <Segmented
            label={label(words.addition)}
            options={{ none: words.none, ...t.tops.additions }}
            value={addition?.kind ?? 'none'}
            onchange={(kind) => add(name, kind)}
          />
        </td>
        <td>
          {#if addition}
            <NumberBox
              label={label(words.height)}
              rule={sizeRule()}
              value={addition.height}
              onchange={(height) => adjust(name, { ...addition, height })}
            />
          {/if}
        </td>
        <td class="tick">
          {#if addition}
            <input
              type="checkbox"
              aria-label={label(words.matched)}
              title={words.matchedHelp}
              bind:checked={() => addition.matched, (matched) => adjust(name, { ...addition, matched })}
            />
          {/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    --segment-padding: 6px;
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }
  th {
    font-weight: 500;
    line-height: 1.2;
    text-align: start;
  }
  td {
    padding: 2px 4px 2px 0;
  }
  td :global([role='radiogroup']) {
    display: flex;
  }
  .tick {
    text-align: center;
  }
</style>
