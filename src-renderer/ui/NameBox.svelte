<script lang="ts">
  import { MAX_TEXT } from '../../src-main/domain/records/cell.ts';

  const { label, value, onchange }: { label: string; value: string; onchange: (name: string) => void } = $props();
</script>

<input
  class="control"
  aria-label={label}
  maxlength={MAX_TEXT}
  autocomplete="off"
  spellcheck="false"
  bind:value={() => value, onchange}
/>
