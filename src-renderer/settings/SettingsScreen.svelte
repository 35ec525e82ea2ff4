<script lang="ts">
  import { onDestroy } from 'svelte';
  import { useWorkspace } from '../app/workspace.svelte.ts';
  import { t } from '../text/index.ts';
  import Segmented from '../ui/Segmented.svelte';
  import BackupsPanel from './backups/BackupsPanel.svelte';
  import ShopFields from './ShopFields.svelte';
  import TopFields from './TopFields.svelte';

  const words = $derived(t.settings);
  const workspace = useWorkspace();
  const section = $derived(workspace.settingsSection);
  onDestroy(() => (workspace.settingsSection = 'shop'));
</script>

<div class="scroller">
  <div class="page">
    <header>
      <div>
        <h1>{t.app.screens.settings}</h1>
        <p class="muted">{section === 'backups' ? t.backups.lead : words.lead}</p>
      </div>
      <Segmented
        label={words.section}
        options={words.sections}
        value={section}
        onchange={(next) => (workspace.settingsSection = next)}
      />
    </header>
    {#if section === 'shop'}<ShopFields />{:else if section === 'tops'}<TopFields />{:else}<BackupsPanel />{/if}
  </div>
</div>

<style>
  .scroller {
    flex: 1;
    overflow-y: auto;
  }
  .page {
    max-width: 1240px;
    margin: 0 auto;
    padding: 20px 24px;
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
</style>
