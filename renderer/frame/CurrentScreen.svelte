<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import type { Component } from 'svelte';
  import { phraseOf } from '../../solver/model/phrase-of.ts';
  import { useApp } from '../app/context.ts';
  import type { ScreenName } from '../app/route.ts';
  import OrdersScreen from '../orders/OrdersScreen.svelte';
  import TodayScreen from '../today/TodayScreen.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import Notice from '../ui/Notice.svelte';
  import Welcome from './Welcome.svelte';

  const { onerror }: { onerror: (failure: unknown) => void } = $props();
  const app = useApp();
  const { t } = app;
  const screen = $derived(app.route.screen);
  let loadingExample = $state(false);

  // Only the screens that can come first are loaded before the window is ready.
  const LATER: Record<Exclude<ScreenName, 'today' | 'orders'>, () => Promise<{ default: Component }>> = {
    plans: () => import('../plans/PlansScreen.svelte'),
    stacks: () => import('../stacks/StacksScreen.svelte'),
    rack: () => import('../rack/RackScreen.svelte'),
    buying: () => import('../buying/BuyingScreen.svelte'),
    periods: () => import('../periods/PeriodsScreen.svelte'),
    settings: () => import('../settings/SettingsScreen.svelte'),
  };
</script>

{#snippet failed(failure: unknown, retry: () => void)}
  <Empty icon={CircleAlert} title={t('This screen could not be shown')} text={t(phraseOf(failure))}>
    <Button onclick={() => retry()}>{t('Try again')}</Button>
  </Empty>
{/snippet}

{#if app.status.readOnly}<Notice tone="warn">
    {t('This shop file is read-only: nothing can be saved.')}
  </Notice>{/if}
{#key screen}
  <svelte:boundary {failed} {onerror}>
    {#if screen !== 'today' && screen !== 'orders'}
      {#await LATER[screen]()}
        <span aria-busy="true"></span>
      {:then { default: Screen }}
        <Screen />
      {:catch failure}
        {@render failed(failure, () => location.reload())}
      {/await}
    {:else if app.status.empty || loadingExample}
      <Welcome bind:loading={loadingExample} />
    {:else if screen === 'today'}
      <TodayScreen />
    {:else}
      <OrdersScreen />
    {/if}
  </svelte:boundary>
{/key}
