<script lang="ts">
  import { untrack } from 'svelte';
  import type { Kind } from '../../../src-main/domain/job/job.ts';
  import { choicesOf, METHOD_NAMES, suits } from '../../../src-main/domain/job/methods.ts';
  import { useWorkspace } from '../../app/workspace.svelte.ts';
  import { t } from '../../text/index.ts';
  import Field from '../../ui/Field.svelte';

  const { kind }: { kind: Kind } = $props();
  const { advanced } = useWorkspace().planning;
  const method = $derived(advanced.methodFor(kind));
  // Choices made earlier stay in force, so they are never hidden at first.
  let open = $state(untrack(() => !advanced.isDefault(kind)));
</script>

{#snippet choose(label: string, value: string, choices: [value: string, text: string][], set: (to: string) => void)}
  <Field {label}>
    {#snippet control(id)}
      <select {id} class="control" {value} onchange={({ currentTarget }) => set(currentTarget.value)}>
        {#each choices as [choice, text] (choice)}<option value={choice}>{text}</option>{/each}
      </select>
    {/snippet}
  </Field>
{/snippet}

<details bind:open>
  <summary>{t.methods.advanced}</summary>
  <section>
    <Field
      label={t.methods.setupCost}
      width={140}
      inputmode="decimal"
      placeholder="0"
      problem={advanced.setupCost === null ? t.methods.badSetupCost : undefined}
      bind:value={advanced.setupText}
    />
    {@render choose(
      t.methods.method,
      method,
      METHOD_NAMES.filter((name) => suits(name, kind)).map((name) => [name, t.methods.names[name]]),
      (name) => advanced.chooseMethod(name),
    )}
    {#each choicesOf(method) as [option, choices] (option)}
      {@render choose(
        t.methods.options[option],
        advanced.options[option] ?? choices[0],
        choices.map((choice) => [choice, t.methods.choices[choice]]),
        (choice) => advanced.chooseOption(option, choice),
      )}
    {/each}
  </section>
  <p class="small muted">{t.methods.setupAdvice} {t.methods.advice}</p>
</details>

<style>
  details {
    margin-top: 12px;
  }
  summary {
    width: fit-content;
    cursor: pointer;
    font-weight: 500;
  }
  section {
    display: flex;
    flex-wrap: wrap;
    gap: 10px 12px;
    margin: 10px 0 6px;
  }
</style>
