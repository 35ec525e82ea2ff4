<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import Disc3 from '@lucide/svelte/icons/disc-3';
  import History from '@lucide/svelte/icons/history';
  import Layers from '@lucide/svelte/icons/layers';
  import LayoutDashboard from '@lucide/svelte/icons/layout-dashboard';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { t } from '../text/index.ts';
  import logo from '../ui/logo.svg';
  import CodeLookup from './CodeLookup.svelte';
  import { useWorkspace } from './workspace.svelte.ts';

  const TABS = [
    ['orders', ClipboardList],
    ['stock', Layers],
    ['plan', LayoutDashboard],
    ['floor', Disc3],
    ['history', History],
    ['settings', SlidersHorizontal],
  ] as const;

  const workspace = useWorkspace();
  const { unsaved, failure } = $derived(workspace.saveStatus);
</script>

<header>
  <strong><img src={logo} alt="" width="22" height="22" />{t.app.name}</strong>
  <nav aria-label={t.app.navigation}>
    {#each TABS as [screen, Icon] (screen)}
      <button
        type="button"
        aria-current={workspace.screen === screen ? 'page' : undefined}
        onclick={() => (workspace.screen = screen)}
      >
        <Icon size={15} aria-hidden="true" />{t.app.screens[screen]}
      </button>
    {/each}
  </nav>
  {#if workspace.phase === 'ready' && !workspace.isEmpty}
    <p class={['small muted', { failure }]}>
      {#if failure}
        {t.app.notSaved}
      {:else if unsaved}
        {t.app.saving}
      {:else}
        <Check size={13} aria-hidden="true" />{t.app.saved}
      {/if}
    </p>
    <CodeLookup />
  {/if}
</header>

<style>
  header {
    display: flex;
    flex: none;
    gap: 22px;
    height: 44px;
    padding: 0 16px;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  nav {
    display: flex;
  }
  strong,
  button,
  p {
    display: flex;
    align-items: center;
    gap: 7px;
  }
  strong {
    font-size: var(--text-large);
    letter-spacing: -0.01em;
  }
  button {
    padding: 0 14px;
    color: var(--muted);
    font-weight: 500;
  }
  button:hover {
    color: var(--ink);
  }
  button[aria-current] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--accent);
  }
  p {
    gap: 4px;
    margin-left: auto;
    white-space: nowrap;
  }
  .failure {
    color: var(--danger);
    font-weight: 600;
  }
</style>
