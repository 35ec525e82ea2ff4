<!-- A bare box for a number. The form around it says why its text is refused: see refusals.ts. -->
<script lang="ts" generics="Value">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { useRefusals } from './refusals.ts';
  import { TypedNumber, type NumberProps } from './typed-number.svelte.ts';

  type Props = NumberProps<Value> & { label: string } & Omit<HTMLInputAttributes, 'value' | 'onchange'>;

  const { label, rule, value, onchange, ...attributes }: Props = $props();
  const typed = new TypedNumber(() => ({ rule, value, onchange }));
  const refusals = useRefusals();
  const key = $props.id();

  $effect(() => {
    if (!typed.problem) return;
    refusals.set(key, `${label}: ${typed.problem}`);
    return () => refusals.delete(key);
  });
</script>

<input
  class="control figures"
  inputmode="decimal"
  autocomplete="off"
  aria-label={label}
  aria-invalid={typed.problem !== undefined}
  title={typed.problem}
  {...attributes}
  value={typed.text}
  oninput={({ currentTarget }) => typed.type(currentTarget.value)}
  onchange={() => typed.leave()}
  onfocus={({ currentTarget }) => currentTarget.select()}
/>

<style>
  input {
    padding: 0 6px;
    text-align: end;
  }
</style>
