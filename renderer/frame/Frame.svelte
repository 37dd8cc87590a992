<!-- The window: side bar, the current screen, toasts, and the commands that work everywhere. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { phrase } from '../../solver/model/phrase.ts';
  import { App } from '../app/app.svelte.ts';
  import { lastAsked } from '../app/client.ts';
  import { provideApp } from '../app/context.ts';
  import { parseRoute, SCREENS } from '../app/route.ts';
  import type { Shop } from '../app/shop.ts';
  import { commandOf, isTyping } from '../app/shortcuts.ts';
  import { createOrder } from '../orders/order-actions.ts';
  import { backUp, followShop, openShop } from '../settings/shop-actions.ts';
  import CurrentScreen from './CurrentScreen.svelte';
  import HelpDialog from './HelpDialog.svelte';
  import Importer from './Importer.svelte';
  import { screenNames } from './names.ts';
  import Recovery from './Recovery.svelte';
  import ShopNotices from './ShopNotices.svelte';
  import SideBar from './SideBar.svelte';
  import ToastList from './ToastList.svelte';

  const { shop }: { shop: Shop } = $props();
  const app = provideApp(new App(untrack(() => shop)));
  let helping = $state(false);

  const RESTARTED = phrase(
    'Offcut restarted after an error. Everything that was saved is kept. If a plan was being made, it has stopped.',
  );

  app.onEvent((event) => {
    if (event.type !== 'changed' || event.by === 'memory.set') return;
    if (event.by === 'shop.open' || event.by === 'backups.restore') return void followShop(app);
    if (event.by === 'restart') app.toast(RESTARTED, { failed: true });
    app.toasts.closeFailuresBefore(lastAsked.get(event.by) ?? 0);
    void app.attempt(() => app.refresh());
  });

  for (const name of SCREENS) app.onCommand(`go:${name}`, () => app.go(name));
  app.onCommand('new-order', () => createOrder(app));
  app.onCommand('open-shop', () => openShop(app));
  app.onCommand('back-up', () => backUp(app));
  app.onCommand('restore', () => app.go('settings/data'));
  app.onCommand('undo', () => app.undo());
  app.onCommand('quick-start', () => (helping = true));

  const dialogOpen = (): boolean => document.querySelector('dialog[open]') !== null;

  $effect(() =>
    window.offcut.onCommand((command) => {
      // execCommand is deprecated, but no other API reaches a text field's undo history.
      if ((command === 'undo' || command === 'redo') && isTyping(document.activeElement))
        document.execCommand(command);
      else if (command === 'print' || !dialogOpen()) app.runCommand(command);
    }),
  );

  function onkeydown(event: KeyboardEvent): void {
    const command = event.defaultPrevented ? undefined : commandOf(event);
    if (!command || (dialogOpen() && command !== 'print')) return;
    if (isTyping(event.target)) {
      if (command === 'undo' || command === 'redo') return;
      // Leaving the field saves what was typed in it.
      (event.target as HTMLElement).blur();
    }
    if (app.runCommand(command)) event.preventDefault();
  }

  function log(failure: unknown): void {
    const message = failure instanceof Error ? (failure.stack ?? failure.message) : String(failure);
    void window.offcut.call('log.error', { message: message.slice(0, 2000) });
  }

  const screen = $derived(app.route.screen);
  $effect(() => {
    void screen;
    untrack(() => app.toasts.forgetUnseen());
  });

  $effect(() => {
    document.documentElement.lang = app.locale;
    document.documentElement.dataset.theme = app.settings.theme;
    window.offcut.setLanguage(app.language);
  });
</script>

<svelte:head><title>{app.t(screenNames[screen])} · Offcut</title></svelte:head>
<svelte:window
  {onkeydown}
  onhashchange={() => (app.route = parseRoute(location.hash))}
  onerror={(event) => event instanceof ErrorEvent && event.error && log(event.error)}
  onunhandledrejection={({ reason }) => log(reason)}
/>

<div id="app">
  {#key app.opening}
    {#if app.status.problem}
      <main><Recovery problem={app.status.problem.phrase} /></main>
    {:else}
      <SideBar />
      <main><ShopNotices /><CurrentScreen onerror={log} /></main>
      <Importer />
    {/if}
  {/key}
  {#if helping}<HelpDialog onclose={() => (helping = false)} />{/if}
  <ToastList />
</div>

<style>
  :where(#app) {
    display: flex;
    height: 100vh;
  }
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
</style>
