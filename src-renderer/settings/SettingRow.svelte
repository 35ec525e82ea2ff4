<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    help: string;
    problem?: string;
    /** Why a value that is saved is worth a second look. */
    doubt?: string;
    /** The control, given the attributes that tie it to its label and help. */
    children: Snippet<[{ id: string; 'aria-describedby': string }]>;
  }

  const { label, help, problem, doubt, children }: Props = $props();
  const id = $props.id();
</script>

<div class="row">
  <div>
    <label for={id}>{label}</label>
    <p id="{id}-help" class={['small', problem ? 'error-text' : doubt ? 'warning-text' : 'muted']} aria-live="polite">
      {problem ?? doubt ?? help}
    </p>
  </div>
  {@render children({ id, 'aria-describedby': `${id}-help` })}
</div>

<style>
  .row {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 20px;
    padding: 7px 16px;
  }
  .row:not(:first-child) {
    border-top: 1px solid var(--line);
  }
  label {
    font-weight: 500;
  }
</style>
