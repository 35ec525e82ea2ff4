<!-- The leg that something is on. A top with only the one has no such column. -->
<script lang="ts">
  import { legsOf, letterOf, type LegName, type Top } from '../../../src-main/domain/tops/top.ts';
  import Choice from '../../ui/Choice.svelte';

  interface Props {
    top: Top;
    label: string;
    value: LegName;
    onchange: (leg: LegName) => void;
  }

  const { top, label, ...choice }: Props = $props();
  const options = $derived(legsOf(top).map((leg) => [leg, letterOf(top, leg)] as const));
</script>

{#if options.length > 1}<td><Choice aria-label={label} {options} {...choice} /></td>{/if}
