<script lang="ts" generics="Value">
  import { TypedNumber, type NumberProps } from '../ui/typed-number.svelte.ts';
  import SettingRow from './SettingRow.svelte';

  interface Props extends NumberProps<Value> {
    words: { label: string; help: string };
    doubt?: string;
  }

  const { words, rule, value, doubt, onchange }: Props = $props();

  const typed = new TypedNumber(() => ({ rule, value, onchange }));
  const { text, problem } = $derived(typed);
  /** Text that states its own unit needs none beside it. */
  const unit = $derived(/[a-z"']/i.test(text) ? '' : rule.unit);
</script>

<SettingRow label={words.label} help={words.help} {doubt} {problem}>
  {#snippet children(attributes)}
    <span class="field">
      <input
        {...attributes}
        class={['control figures', { 'with-unit': unit, doubtful: doubt && !problem }]}
        inputmode="decimal"
        autocomplete="off"
        placeholder={rule.placeholder}
        aria-invalid={problem !== undefined}
        value={text}
        oninput={({ currentTarget }) => typed.type(currentTarget.value)}
        onchange={() => typed.leave()}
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
