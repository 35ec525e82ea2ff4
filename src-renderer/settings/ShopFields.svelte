<script lang="ts">
  import { fromMm, MAX_LENGTH_MM } from '../../src-main/domain/measures/length.ts';
  import type { SawFigure } from '../../src-main/domain/records/saw-doubts.ts';
  import { DEFAULT_SETTINGS, SETTING_LIMITS } from '../../src-main/domain/records/settings.ts';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Segmented from '../ui/Segmented.svelte';
  import LanguageChoice from './LanguageChoice.svelte';
  import { countRule, lengthRule, limitRule, percentRule } from '../ui/number-rules.ts';
  import NumberSetting from './NumberSetting.svelte';
  import SettingRow from './SettingRow.svelte';
  import { describeDoubt } from './usual-saw.ts';

  const { settings } = useWorkspace();
  const { values } = $derived(settings);
  const words = $derived(t.settings);
  const remnantRule = $derived(lengthRule(fromMm(MAX_LENGTH_MM), 'side'));

  /** Comes back when remnants are switched off and on again. */
  let lastRemnant = DEFAULT_SETTINGS.minRemnant;

  function keepRemnants(keep: boolean): void {
    lastRemnant = values.minRemnant ?? lastRemnant;
    settings.change({ minRemnant: keep ? lastRemnant : null });
  }
</script>

{#snippet length(key: SawFigure)}
  <NumberSetting
    words={words[key]}
    rule={lengthRule(SETTING_LIMITS[key], 'fine')}
    value={values[key]}
    doubt={describeDoubt(key, values)}
    onchange={(value) => settings.change({ [key]: value })}
  />
{/snippet}

{#snippet limit(key: 'stages' | 'maxPieces' | 'stations')}
  <NumberSetting
    words={words[key]}
    rule={limitRule(SETTING_LIMITS[key])}
    value={values[key]}
    onchange={(value) => settings.change({ [key]: value })}
  />
{/snippet}

{#snippet choice(key: 'firstCut' | 'stackBy' | 'whenShort' | 'paper' | 'labels')}
  {@const { label, help, options } = words[key]}
  <SettingRow {label} {help}>
    <Segmented
      {label}
      options={options as Record<string, string>}
      value={values[key]}
      onchange={(value) => settings.change({ [key]: value })}
    />
  </SettingRow>
{/snippet}

{#snippet tick(row: { label: string; help: string }, checked: boolean, change: (checked: boolean) => void)}
  <SettingRow {...row}>
    {#snippet children(attributes)}
      <input type="checkbox" {...attributes} bind:checked={() => checked, change} />
    {/snippet}
  </SettingRow>
{/snippet}

<div class="columns">
  <div>
    <h2>{words.groups.local}</h2>
    <div class="framed">
      <SettingRow {...words.language}><LanguageChoice /></SettingRow>
      <SettingRow {...words.unit}>
        <Segmented
          label={words.unit.label}
          options={t.units.symbols}
          value={values.unit}
          onchange={(unit) => settings.change({ unit })}
        />
      </SettingRow>
    </div>
    <h2>{words.groups.saw}</h2>
    <div class="framed">
      {@render length('kerf')}
      {@render length('trim')}
      {@render limit('stages')}
      {@render tick(words.finishingCut, !values.exact, (allowed) => settings.change({ exact: !allowed }))}
      {@render choice('firstCut')}
      {@render limit('maxPieces')}
      {@render length('edgeAllowance')}
    </div>
  </div>
  <div>
    <h2>{words.groups.stations}</h2>
    <div class="framed">
      {@render limit('stations')}
      {@render choice('stackBy')}
    </div>
    <h2>{words.groups.remnants}</h2>
    <div class="framed">
      {@render tick(words.keepRemnants, values.minRemnant !== null, keepRemnants)}
      {#if values.minRemnant}
        {@const least = values.minRemnant}
        <NumberSetting
          words={words.remnantLength}
          rule={remnantRule}
          value={least.length}
          onchange={(value) => settings.change({ minRemnant: { ...least, length: value } })}
        />
        <NumberSetting
          words={words.remnantWidth}
          rule={remnantRule}
          value={least.width}
          onchange={(value) => settings.change({ minRemnant: { ...least, width: value } })}
        />
      {/if}
      <NumberSetting
        words={words.remnantPercent}
        rule={percentRule(SETTING_LIMITS.remnantPercent)}
        value={values.remnantPercent}
        onchange={(remnantPercent) => settings.change({ remnantPercent })}
      />
    </div>
    <h2>{words.groups.output}</h2>
    <div class="framed">
      <NumberSetting
        words={words.seconds}
        rule={countRule(SETTING_LIMITS.seconds, words.seconds.unit)}
        value={values.seconds}
        onchange={(seconds) => settings.change({ seconds })}
      />
      {@render choice('whenShort')}
      {@render choice('paper')}
      {@render choice('labels')}
    </div>
  </div>
</div>

<style>
  .columns {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0 24px;
  }
  h2 {
    margin: 18px 0 8px;
  }
</style>
