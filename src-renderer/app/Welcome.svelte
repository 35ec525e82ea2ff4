<script lang="ts">
  import LanguageChoice from '../settings/LanguageChoice.svelte';
  import { startIn } from '../settings/usual-saw.ts';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import logo from '../ui/logo.svg';
  import Segmented from '../ui/Segmented.svelte';
  import { useWorkspace } from './workspace.svelte.ts';

  const workspace = useWorkspace();
  const { settings } = workspace;
  const words = $derived(t.app.welcome);

  /** The shop writes the example in the language and unit that it has stored. */
  async function openExample(): Promise<void> {
    await workspace.saves.flush();
    await workspace.openExample();
  }
</script>

<section>
  <img src={logo} alt="" width="52" height="52" />
  <h1>{words.title}</h1>
  <p class="muted">{words.lead}</p>
  <ol>
    {#each words.steps as { title, text }, index (title)}
      <li class="framed">
        <span class="step small">{index + 1}</span>
        <strong>{title}</strong>
        <p class="muted">{text}</p>
      </li>
    {/each}
  </ol>
  <div class="choices">
    <span class="muted" aria-hidden="true">{t.settings.language.label}</span>
    <LanguageChoice />
    <span class="muted" aria-hidden="true">{t.settings.unit.label}</span>
    <Segmented
      label={t.settings.unit.label}
      options={t.units.symbols}
      value={settings.values.unit}
      onchange={(unit) => settings.change(startIn(unit, settings.values))}
    />
  </div>
  <div>
    <Button label={words.example} look="primary" onclick={openExample} />
    <Button label={words.own} onclick={() => (workspace.screen = 'stock')} />
  </div>
  <p class="small muted">{words.note}</p>
</section>

<style>
  section {
    display: grid;
    justify-items: center;
    gap: 12px;
    margin: auto;
    padding-bottom: 48px;
  }
  section > p {
    max-width: 440px;
    text-align: center;
  }
  ol {
    display: grid;
    grid-template-columns: repeat(3, 216px);
    gap: 12px;
    margin: 16px 0;
  }
  li {
    display: grid;
    align-content: start;
    gap: 3px;
    padding: 16px;
  }
  .step {
    display: grid;
    place-items: center;
    width: 24px;
    height: 24px;
    margin-bottom: 6px;
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }
  div {
    display: flex;
    gap: 8px;
  }
  .choices {
    align-items: center;
    margin-bottom: 16px;
  }
  .choices span:not(:first-child) {
    margin-left: 20px;
  }
</style>
