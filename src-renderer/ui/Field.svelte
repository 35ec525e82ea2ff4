<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { MAX_TEXT } from '../../src-main/domain/records/cell.ts';

  interface Props extends HTMLInputAttributes {
    label: string;
    width?: number;
    problem?: string;
    /** Stands in for the text box, and takes the id that the label points to. */
    control?: Snippet<[id: string]>;
  }

  let { label, width, problem, control, value = $bindable(), ...attributes }: Props = $props();
  const id = $props.id();
  /** The box is written to when this changes, and not whenever its record is read again. */
  const shown = $derived(value);
</script>

<div style:width={width && `${width}px`}>
  <label for={id} class="small muted">{label}</label>
  {#if control}
    {@render control(id)}
  {:else}
    <input
      {id}
      class="control"
      maxlength={MAX_TEXT}
      autocomplete="off"
      spellcheck="false"
      aria-invalid={problem !== undefined}
      aria-describedby={problem && `${id}-problem`}
      bind:value={() => shown, (typed) => (value = typed)}
      {...attributes}
    />
  {/if}
  {#if problem}<p id="{id}-problem" class="small error-text">{problem}</p>{/if}
</div>

<style>
  div {
    display: grid;
    align-content: start;
    gap: 3px;
  }
  label {
    font-weight: 500;
  }
</style>
