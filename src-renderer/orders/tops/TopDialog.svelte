<script lang="ts">
  import { untrack } from 'svelte';
  import { isSameValue } from '../../../src-main/domain/records/clash.ts';
  import { topOf, type OrderLine } from '../../../src-main/domain/records/order.ts';
  import { formOf, inForm, toggleAddition, withFinish, type Form } from '../../../src-main/domain/tops/edits.ts';
  import { shortLegs } from '../../../src-main/domain/tops/problems.ts';
  import {
    sideAt,
    legLetter,
    returnsOf,
    type Addition,
    type SideName,
    type SizedTop,
    type Top,
    type Way,
  } from '../../../src-main/domain/tops/top.ts';
  import { usualSize } from '../../../src-main/domain/tops/usual.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { format, t } from '../../text/index.ts';
  import { sizeRule } from '../../ui/number-rules.ts';
  import NumberField from '../../ui/NumberField.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import LineDialog from '../LineDialog.svelte';
  import type { LineEditing } from '../line-editing.ts';
  import LineHead from '../LineHead.svelte';
  import SideField from '../SideField.svelte';
  import CutoutList from './CutoutList.svelte';
  import SeamFields from './SeamFields.svelte';
  import SideTable from './SideTable.svelte';
  import type { TopCheck } from './top-checks.ts';
  import TopDrawing from './TopDrawing.svelte';

  interface Props extends LineEditing {
    top: Top;
    check: TopCheck;
    /** The seams with which it is being cut. */
    released: Way | undefined;
  }

  const { line, top, check, released, lock, faults, onedit, onclose }: Props = $props();
  const { settings } = useWorkspace();
  const [words, { unit }] = $derived([t.topEditor, settings.values] as const);

  let section = $state<keyof typeof words.sections>('sides');
  let tool = $state<Addition['kind'] | 'polished'>('splash');
  let marked = $state<SideName>();

  const usualMain = $derived({ length: usualSize('length', unit), depth: usualSize('depth', unit) });
  const sized = $derived(topOf(line) ?? { ...top, main: usualMain });
  const isDrawable = $derived(topOf(line) !== null && shortLegs(sized).length === 0);
  /** The drawing fades but stays while a size is half typed. */
  let drawn = $state.raw<SizedTop>();
  $effect.pre(() => void (drawn = isDrawable ? sized : untrack(() => drawn)));

  function change(changed: Top & Partial<SizedTop>): void {
    const { island, left, right, sides, cutouts, way, avoid } = changed;
    onedit({ top: { island, ...(left && { left }), ...(right && { right }), sides, cutouts, way, avoid } });
  }

  /** Each form is made from the top as it was last edited, so that going through them loses nothing. */
  let reshaping: { from: Top; made: OrderLine['top'] } | undefined;

  function reshape(form: Form): void {
    const from = reshaping && isSameValue(reshaping.made, top) ? reshaping.from : top;
    change(inForm(from, form, sized.main.depth, unit));
    reshaping = { from, made: line.top };
  }

  function press(name: SideName): void {
    const { finish, addition } = sideAt(top, name);
    const isPolished = finish.kind === 'polished' && (!addition || addition.kind === 'splash');
    if (tool === 'polished') change(withFinish(top, name, { kind: isPolished ? 'raw' : 'polished' }));
    else change(toggleAddition(top, name, tool, unit));
  }

  const tools = $derived({ ...t.tops.additions, polished: t.tops.work.polished });
  const pressName = (name: SideName): string => `${tools[tool]}: ${t.tops.sides[name]}`;
  const titleOf = (size: string, leg: Parameters<typeof legLetter>[1]): string =>
    `${size} ${legLetter(top, leg)}`.trim();
</script>

<LineDialog title={words.title} width={1232} lock={lock && words.locked} {...faults} {onclose}>
  <div class="parts">
    <div class="form">
      <LineHead {line} isLocked={!!lock} {onedit} />
      <fieldset disabled={!!lock}>
        <Segmented label={words.form} options={words.forms} value={formOf(top)} onchange={reshape} />
        <div class="legs">
          <SideField label={titleOf(words.length, 'main')} {line} side="length" {onedit} />
          <SideField label={titleOf(words.depth, 'main')} {line} side="width" {onedit} />
          {#each returnsOf(top) as name (name)}
            {#each ['length', 'depth'] as const as size (size)}
              <NumberField
                label={titleOf(words[size], name)}
                rule={sizeRule()}
                value={top[name]?.[size] ?? 0}
                onchange={(value) => change({ ...top, [name]: { ...top[name], [size]: value } })}
              />
            {/each}
          {/each}
        </div>
      </fieldset>
      <Segmented
        label={t.settings.section}
        options={words.sections}
        value={section}
        onchange={(own) => (section = own)}
      />
      <!-- Nothing in it takes the focus while it is read-only, and the keyboard must still scroll it. -->
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <div class="section" role="group" aria-label={words.sections[section]} tabindex={lock ? 0 : undefined}>
        <fieldset disabled={!!lock}>
          {#if section === 'sides'}
            <SideTable top={sized} onchange={change} onmark={(name) => (marked = name)} />
          {:else if section === 'cutouts'}
            <CutoutList top={sized} onchange={change} />
          {:else}
            <SeamFields top={sized} ways={lock ? [] : check.ways} onchange={change} />
          {/if}
        </fieldset>
      </div>
    </div>
    <div class="preview">
      {#if !lock}
        <div class="in-line tools">
          <span class="small muted" aria-hidden="true">{words.tool}</span>
          <Segmented label={words.tool} options={tools} value={tool} onchange={(own) => (tool = own)} />
        </div>
      {/if}
      <div class={['drawing', { stale: !isDrawable }]}>
        {#if drawn}
          <TopDrawing
            top={drawn}
            way={released ?? drawn.way}
            {marked}
            press={lock || !isDrawable ? undefined : { name: pressName, run: press }}
          />
        {/if}
      </div>
      <p class="small muted">{words.legend(format.unit)}</p>
    </div>
  </div>
</LineDialog>

<style>
  .parts {
    display: grid;
    grid-template: minmax(0, 1fr) / 580px minmax(0, 1fr);
    gap: 20px;
    height: min(620px, 100vh - 186px);
  }
  .form,
  .preview,
  fieldset {
    display: flex;
    flex-direction: column;
    gap: 10px;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  fieldset:disabled {
    --ink: var(--muted);
    --panel: var(--page);
    color: var(--muted);
  }
  .form > :global(*) {
    flex: none;
  }
  .form > .section {
    flex: 1;
    overflow-y: auto;
  }
  .legs {
    display: grid;
    grid-template-columns: repeat(6, 1fr);
    gap: 8px;
  }
  .legs :global(input) {
    padding: 0 6px;
    text-align: end;
  }
  .preview {
    gap: 4px;
    padding: 8px;
    border-radius: var(--radius);
    background: var(--page);
    text-align: center;
  }
  .tools {
    --segment-padding: clamp(2px, 3vw - 26px, 12px);
    flex-wrap: wrap;
    justify-content: center;
    gap: 4px 10px;
  }
  .drawing {
    flex: 1;
    min-height: 0;
  }
  .stale {
    opacity: 0.4;
  }
</style>
