<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { SETTING_LIMITS } from '../../src-main/domain/records/settings.ts';
  import { CUTOUT_KINDS, TOP_LIMITS, type CutoutModel, type Profile } from '../../src-main/domain/tops/top.ts';
  import { usualModels } from '../../src-main/domain/tops/usual.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { format, t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import Choice from '../ui/Choice.svelte';
  import ListTable from '../ui/ListTable.svelte';
  import NameBox from '../ui/NameBox.svelte';
  import { distanceRule, lengthRule, moneyRule } from '../ui/number-rules.ts';
  import NumberBox from '../ui/NumberBox.svelte';
  import { collectRefusals } from '../ui/refusals.ts';
  import ModelCells from './ModelCells.svelte';
  import NumberSetting from './NumberSetting.svelte';

  const { settings } = useWorkspace();
  const { values, cutoutModels } = $derived(settings);
  const { profiles } = $derived(values);
  const [words, shared] = $derived([t.settings.tops, t.topEditor] as const);
  const allowanceRule = $derived(lengthRule(SETTING_LIMITS.edgeAllowance, 'fine'));
  const refusals = collectRefusals();
  const repeated = $derived(
    profiles.find(({ name }, index) => name && profiles.findIndex((own) => own.name === name) < index),
  );
  let profileTable = $state<ListTable<Profile>>();
  let modelTable = $state<ListTable<CutoutModel>>();

  function addProfile(): void {
    void profileTable?.focus(profiles.length);
    settings.change({ profiles: [...profiles, { name: '', allowance: values.edgeAllowance }] });
  }

  function addModel(): void {
    void modelTable?.focus(cutoutModels.length);
    settings.change({ cutoutModels: [...cutoutModels, { ...usualModels(shared.models, values.unit)[0], name: '' }] });
  }
</script>

{#snippet distance(key: 'shortestPart' | 'seamClearance' | 'thinRail')}
  <NumberSetting
    words={words[key]}
    rule={distanceRule()}
    value={values[key]}
    onchange={(value) => settings.change({ [key]: value })}
  />
{/snippet}

<div class="columns">
  <div>
    <h2>{shared.sections.seams}</h2>
    <div class="framed">
      <NumberSetting
        words={words.seamCost}
        rule={moneyRule()}
        value={values.seamCost}
        onchange={(seamCost) => settings.change({ seamCost })}
      />
      {@render distance('shortestPart')}
      {@render distance('seamClearance')}
    </div>
    <h2>{t.orders.edges.title}</h2>
    <div class="framed">
      <NumberSetting
        words={words.mitreAllowance}
        rule={allowanceRule}
        value={values.mitreAllowance}
        onchange={(mitreAllowance) => settings.change({ mitreAllowance })}
      />
      <section>
        <h3>{words.profiles.title}</h3>
        <p class="small muted">{words.profiles.help}</p>
        <ListTable
          bind:this={profileTable}
          title={words.profiles.title}
          columns={[[shared.name], [`${words.allowance}, ${format.unitOf('fine')}`, 120]]}
          items={profiles}
          nameOf={(_, number) => words.profiles.item(number)}
          onchange={(profiles) => settings.change({ profiles })}
        >
          {#snippet cells(profile, index, label)}
            {@const set = (own: Partial<Profile>): void =>
              settings.change({ profiles: profiles.with(index, { ...profile, ...own }) })}
            <td><NameBox label={label(shared.name)} value={profile.name} onchange={(name) => set({ name })} /></td>
            <td>
              <NumberBox
                label={label(words.allowance)}
                rule={allowanceRule}
                value={profile.allowance}
                onchange={(allowance) => set({ allowance })}
              />
            </td>
          {/snippet}
        </ListTable>
        {#if repeated}<p class="small warning-text">{words.profiles.repeated(repeated.name)}</p>{/if}
        <Button
          label={words.profiles.add}
          icon={Plus}
          disabled={profiles.length >= TOP_LIMITS.profiles}
          onclick={addProfile}
        />
      </section>
    </div>
  </div>
  <div>
    <h2>{shared.sections.cutouts}</h2>
    <div class="framed">
      {@render distance('thinRail')}
      <section>
        <h3>{words.models.title}</h3>
        <p class="small muted">{words.models.help(format.unit)}</p>
        <ListTable
          bind:this={modelTable}
          title={words.models.title}
          columns={[
            [shared.name],
            [words.kind, 110],
            [shared.hole.length, 70],
            [shared.hole.width, 70],
            [shared.hole.radius, 70],
          ]}
          items={cutoutModels}
          nameOf={(_, number) => words.models.item(number)}
          onchange={(cutoutModels) => settings.change({ cutoutModels })}
        >
          {#snippet cells(model, index, label)}
            {@const set = (own: Partial<CutoutModel>): void =>
              settings.change({ cutoutModels: cutoutModels.with(index, { ...model, ...own }) })}
            <td><NameBox label={label(shared.name)} value={model.name} onchange={(name) => set({ name })} /></td>
            <td>
              <Choice
                aria-label={label(words.kind)}
                options={CUTOUT_KINDS.map((kind) => [kind, shared.kinds[kind]] as const)}
                value={model.kind}
                onchange={(kind) => set({ kind })}
              />
            </td>
            <ModelCells {model} {label} onchange={set} />
          {/snippet}
        </ListTable>
        <Button
          label={words.models.add}
          icon={Plus}
          disabled={cutoutModels.length >= TOP_LIMITS.models}
          onclick={addModel}
        />
      </section>
    </div>
  </div>
</div>
<div class="small error-text" role="status">
  {#each refusals as [key, refusal] (key)}<p>{refusal}</p>{/each}
</div>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(500px, 1fr);
    gap: 0 24px;
    margin-bottom: 8px;
  }
  h2 {
    margin: 18px 0 8px;
  }
  section {
    display: grid;
    justify-items: start;
    gap: 4px;
    padding: 9px 16px 12px;
    border-top: 1px solid var(--line);
  }
  h3 {
    font-weight: 500;
  }
</style>
