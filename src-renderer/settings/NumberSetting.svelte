<script lang="ts" generics="Value">
  import type { NumberRule } from './number-rules.ts';
  import SettingRow from './SettingRow.svelte';

  interface Props {
    words: { label: string; help: string };
    rule: NumberRule<Value>;
    value: Value;
    onchange: (value: Value) => void;
  }

  const { words, rule, value, onchange }: Props = $props();

  let typed = $state<string | null>(null);
  let before: { value: Value } | undefined;
  const isBad = $derived(typed !== null && rule.read(typed) === undefined);

  function type(text: string): void {
    typed = text;
    before ??= { value };
    const read = rule.read(text);
    // On the way to a refused "500", "50" was accepted. It must not stay in force.
    onchange(read === undefined ? before.value : read);
  }

  function leave(): void {
    before = undefined;
    if (!isBad) typed = null;
  }
</script>

<SettingRow label={words.label} help={words.help} problem={isBad ? rule.problem : undefined}>
  {#snippet children(attributes)}
    <span class="field">
      <input
        {...attributes}
        class={['control figures', { 'with-unit': rule.unit }]}
        inputmode="decimal"
        autocomplete="off"
        placeholder={rule.placeholder}
        aria-invalid={isBad}
        value={typed ?? rule.show(value)}
        oninput={({ currentTarget }) => type(currentTarget.value)}
        onchange={leave}
      />
      <span class="unit small muted">{rule.unit}</span>
    </span>
  {/snippet}
</SettingRow>

<style>
  .field {
    position: relative;
    display: flex;
    flex: 0 0 104px;
    align-items: center;
  }
  input {
    text-align: end;
  }
  .with-unit {
    padding-right: 36px;
  }
  .unit {
    position: absolute;
    left: 73px;
    pointer-events: none;
  }
</style>
