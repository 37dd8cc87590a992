<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import { untrack } from 'svelte';
  import type { PlanSummary } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import { orderName } from '../plans/cutting.ts';
  import HistoryButtons from '../plans/HistoryButtons.svelte';
  import MaterialTabs from '../plans/MaterialTabs.svelte';
  import { OpenPlan } from '../plans/open-plan.svelte.ts';
  import StateBadge from '../plans/StateBadge.svelte';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import Screen from '../ui/Screen.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import CuttingOrder from './CuttingOrder.svelte';
  import PalletSavings from './PalletSavings.svelte';

  const { id, plans }: { id: number; plans: PlanSummary[] } = $props();
  const app = useApp();
  const { t } = app;
  const open = new OpenPlan(
    app,
    untrack(() => id),
  );
  const { detail } = $derived(open);
  const cutting = $derived(open.cutting?.folded);

  const choices = $derived(
    (detail && !plans.some((plan) => plan.id === id) ? [detail, ...plans] : plans).map((plan) => ({
      value: plan.id,
      label: [t('Plan {id}', { id: plan.id }), plan.orders.map(orderName).join(', ')]
        .filter(Boolean)
        .join(' — '),
    })),
  );
</script>

<Screen title={t('Stacks')} flush>
  {#snippet tools()}
    <div class="choice">
      <SelectField
        label={t('Plan')}
        hideLabel
        value={id}
        options={choices}
        onchange={(other) => app.go(`stacks/${other}`)}
      />
    </div>
    {#if detail}<StateBadge plan={detail} />{/if}
  {/snippet}
  {#snippet actions()}
    <HistoryButtons {open} />
    <Button onclick={() => app.go(`plans/${id}?job=${open.job?.id}`)}>{t('Open the plan')}</Button>
  {/snippet}

  <Async query={open.query}>
    <MaterialTabs {open} />
    {#if cutting?.layouts.length}
      <div class="work">
        {#key cutting.id}<CuttingOrder {open} {cutting} />{/key}
        <!-- The savings depend on how parts are grouped into stacks. -->
        {#key `${cutting.id} ${cutting.stackBy}`}<PalletSavings {open} {cutting} />{/key}
      </div>
    {:else}
      <Empty icon={Layers} title={t('This material has no patterns yet')} />
    {/if}
  </Async>
</Screen>

<style>
  .choice {
    width: min(380px, 32vw);
  }
  .work {
    display: flex;
    flex: 1;
    min-height: 0;
    background: var(--surface);
  }
</style>
