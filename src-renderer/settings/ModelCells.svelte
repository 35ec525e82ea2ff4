<!-- The sizes of a hole, as cells of a `ListTable`. -->
<script lang="ts" generics="Model extends CutoutModel">
  import type { CutoutModel } from '../../src-main/domain/tops/top.ts';
  import { t } from '../text/index.ts';
  import { distanceRule, sizeRule } from '../ui/number-rules.ts';
  import NumberBox from '../ui/NumberBox.svelte';

  interface Props {
    model: Model;
    label: (column: string) => string;
    onchange: (model: Model) => void;
  }

  const { model, label, onchange }: Props = $props();
</script>

{#each ['length', 'width', 'radius'] as const as key (key)}
  <td>
    <NumberBox
      label={label(t.topEditor.hole[key])}
      rule={key === 'radius' ? distanceRule() : sizeRule()}
      value={model[key]}
      onchange={(value) => onchange({ ...model, [key]: value })}
    />
  </td>
{/each}
