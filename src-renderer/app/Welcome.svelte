<script lang="ts">
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import logo from '../ui/logo.svg';
  import { useWorkspace } from './workspace.svelte.ts';

  const workspace = useWorkspace();
  const words = t.app.welcome;
</script>

<section>
  <img src={logo} alt="" width="52" height="52" />
  <h1>{words.title}</h1>
  <p class="muted">{words.lead}</p>
  <ol>
    {#each words.steps as { title, text }, index (title)}
      <li>
        <span class="small">{index + 1}</span>
        <strong>{title}</strong>
        <p class="muted">{text}</p>
      </li>
    {/each}
  </ol>
  <div>
    <Button label={words.example} look="primary" onclick={() => workspace.openExample()} />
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
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--panel);
  }
  span {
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
</style>
