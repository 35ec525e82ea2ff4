<script lang="ts" generics="Value">
  import type { NumberRule } from './number-rules.ts';
  import SettingRow from './SettingRow.svelte';

  interface Props {
    words: { label: string; help: string };
    rule: NumberRule<Value>;
    value: Value;
    doubt?: string;
    onchange: (value: Value) => void;
  }

  const { words, rule, value, doubt, onchange }: Props = $props();

  /** `isBad` is judged as it is typed, since refused text must not come to look saved when the unit changes. */
  let last = $state.raw<{ text: string; isBad: boolean; made: Value } | null>(null);
  let before: { value: Value } | undefined;
  /** The text gives way to a value that another window has set. */
  const typed = $derived(last?.made === value ? last : null);
  const isBad = $derived(typed?.isBad ?? false);
  const text = $derived(typed?.text ?? rule.show(value));
  /** Text that states its own unit needs none beside it. */
  const unit = $derived(/[a-z"']/i.test(text) ? '' : rule.unit);

  function type(input: string): void {
    if (!typed || !before) before = { value };
    const read = rule.read(input);
    // On the way to a refused "500", "50" was accepted. It must not stay in force.
    last = { text: input, isBad: read === undefined, made: read === undefined ? before.value : read };
    onchange(last.made);
  }

  function leave(): void {
    before = undefined;
    if (!isBad) last = null;
  }
</script>

<SettingRow label={words.label} help={words.help} {doubt} problem={isBad ? rule.problem(text) : undefined}>
  {#snippet children(attributes)}
    <span class="field">
      <input
        {...attributes}
        class={['control figures', { 'with-unit': unit, doubtful: doubt && !isBad }]}
        inputmode="decimal"
        autocomplete="off"
        placeholder={rule.placeholder}
        aria-invalid={isBad}
        value={text}
        oninput={({ currentTarget }) => type(currentTarget.value)}
        onchange={leave}
      />
      <span class="unit small muted">{unit}</span>
    </span>
  {/snippet}
</SettingRow>

<style>
  .field {
    position: relative;
    display: flex;
    flex: 0 0 116px;
    align-items: center;
  }
  input {
    text-align: end;
  }
  .doubtful {
    border-color: var(--warning);
    background: var(--warning-soft);
  }
  .with-unit {
    padding-right: 36px;
  }
  .unit {
    position: absolute;
    left: 85px;
    pointer-events: none;
  }
</style>
