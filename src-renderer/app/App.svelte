<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { onDestroy, untrack } from 'svelte';
  import { logFault } from '../backend/log-fault.ts';
  import { windowBridge } from '../backend/window-bridge.ts';
  import FloorScreen from '../floor/FloorScreen.svelte';
  import HistoryScreen from '../history/HistoryScreen.svelte';
  import OrdersScreen from '../orders/OrdersScreen.svelte';
  import PlanScreen from '../plan/PlanScreen.svelte';
  import SettingsScreen from '../settings/SettingsScreen.svelte';
  import StockScreen from '../stock/StockScreen.svelte';
  import { t } from '../text/index.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import NoticeStack from '../ui/NoticeStack.svelte';
  import { countPressesOnce } from '../ui/single-press.ts';
  import CodeDialog from './CodeDialog.svelte';
  import { Commands } from './commands.ts';
  import { keepPlace } from './place.ts';
  import { guardAgainstScans } from './scan-guard.ts';
  import TopBar from './TopBar.svelte';
  import Trouble from './Trouble.svelte';
  import Welcome from './Welcome.svelte';
  import { provideWorkspace, Workspace } from './workspace.svelte.ts';

  const SCREENS = {
    welcome: Welcome,
    orders: OrdersScreen,
    stock: StockScreen,
    plan: PlanScreen,
    floor: FloorScreen,
    history: HistoryScreen,
    settings: SettingsScreen,
  };

  const workspace = provideWorkspace(new Workspace());
  const Screen = $derived(SCREENS[workspace.screen]);
  const commands = new Commands(workspace);

  // Before any other listener, since these decide which keys and clicks the rest will hear.
  const listening = new AbortController();
  countPressesOnce(listening.signal);
  guardAgainstScans(workspace.codes, listening.signal);
  onDestroy(() => listening.abort());

  $effect(() => windowBridge?.onCommand((command) => void commands.run(command)));
  windowBridge?.onClosing(() => workspace.saves.flush());

  $effect(() => {
    if (workspace.backend.connection === 'open') untrack(() => workspace.connected());
  });

  $effect(() => {
    const { place } = workspace;
    if (place) keepPlace(place);
  });

  function beforeClosing(event: BeforeUnloadEvent): void {
    workspace.saves.sendAllNow();
    // A browser asks whether to leave. Electron's window has asked already.
    if (workspace.saveStatus.failure && workspace.backend.inBrowser) event.preventDefault();
  }
</script>

<svelte:window
  onkeydowncapture={(event) => commands.hear(event)}
  onbeforeunload={beforeClosing}
  onpagehide={() => workspace.saves.sendAllNow()}
/>

{#snippet failure(title: string, advice: string, retry: () => void)}
  <EmptyState icon={CircleAlert} {title} {advice} isScreen><Button label={t.app.retry} onclick={retry} /></EmptyState>
{/snippet}

<TopBar />
<Trouble />
<main>
  {#if workspace.phase === 'ready'}
    {#key Screen}
      <svelte:boundary onerror={logFault}>
        <Screen />
        {#snippet failed(error, reset)}{@render failure(t.app.screenFailed, String(error), reset)}{/snippet}
      </svelte:boundary>
    {/key}
  {:else if workspace.phase === 'failed'}
    {@render failure(t.app.loadFailed, workspace.notices.list.at(-1)?.text ?? '', () => workspace.load())}
  {/if}
</main>
<CodeDialog />
<NoticeStack notices={workspace.notices} />

<style>
  main {
    display: flex;
    flex: 1;
    min-height: 0;
  }
</style>
