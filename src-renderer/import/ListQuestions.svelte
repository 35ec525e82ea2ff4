<script lang="ts">
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import { describeProblem } from './describe.ts';
  import type { ListDraft } from './list-draft.svelte.ts';
  import { focusNextStep } from './next-step.ts';
  import { ask } from './questions.ts';

  const { list }: { list: ListDraft } = $props();
  /** The rest follow as these are answered. */
  const MOST_SHOWN = 10;
  const { problems, questions } = $derived(list.reading);

  function give(answer: () => void): void {
    answer();
    void focusNextStep();
  }
</script>

{#each problems as problem, index (index)}<p role="alert">{describeProblem(list, problem)}</p>{/each}
{#if questions.length > 0}
  <section aria-label={t.importing.questions.title}>
    <h3>{t.importing.questions.title}</h3>
    <ul>
      {#each questions.slice(0, MOST_SHOWN).map((question) => ask(list, question)) as { text, answers }, index (index)}
        <li>
          <p>{text}</p>
          <div>
            {#each answers as [label, answer], place (place)}<Button {label} onclick={() => give(answer)} />{/each}
          </div>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  li,
  [role='alert'] {
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--warning-soft);
  }
  [role='alert'] {
    background: var(--danger-soft);
    color: var(--danger);
  }
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
</style>
