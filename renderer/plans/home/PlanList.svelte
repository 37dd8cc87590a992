<script lang="ts">
  import Ruler from '@lucide/svelte/icons/ruler';
  import type { PlanState, PlanSummary } from '../../../electron/service/api.ts';
  import { sum } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import Async from '../../ui/Async.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Empty from '../../ui/Empty.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { orderName, summariesNow } from '../cutting.ts';
  import { stockCount } from '../names.ts';
  import StateBadge from '../StateBadge.svelte';

  const app = useApp();
  const { t } = app;
  const PAGE = 30;
  const FILTERS: Record<string, PlanState[] | undefined> = {
    everyPlan: undefined,
    inHand: ['planning', 'draft', 'released'],
    done: ['done'],
  };

  let filter = $state('everyPlan');
  let limit = $state(PAGE);
  const plans = app.query(() => app.call('plans.list', { states: FILTERS[filter], limit }));

  function stockLine(plan: PlanSummary): string {
    const used = summariesNow(plan).filter(({ stockPieces }) => stockPieces > 0);
    const weight = used.every((job) => job.weight) ? sum(used, (job) => job.weight!) : 0;
    const counts = used.map(
      ({ kind, stockPieces, materialName }) => `${materialName}: ${t(stockCount(kind, stockPieces))}`,
    );
    return [...(weight > 0 ? [app.format.tonnes(weight)] : []), ...counts].join(' · ');
  }
</script>

<section class="column" aria-label={t('All plans')}>
  <div class="row">
    <Segmented
      label={t('Plans to show')}
      bind:value={filter}
      options={[
        { value: 'everyPlan', label: t('All') },
        { value: 'inHand', label: t('In hand') },
        { value: 'done', label: t('Done', { context: 'filter' }) },
      ]}
    />
  </div>
  <Async query={plans}>
    {#snippet children({ rows, total })}
      {#if total === 0}
        <Empty icon={Ruler} title={t('No plans here yet')} text={t('Choose orders and press Plan.')} />
      {:else}
        <div class="column list">
          {#each rows as plan (plan.id)}
            {@const unplanned = sum(plan.summaries, (job) => job.unplanned)}
            <a class="card" href="#/plans/{plan.id}">
              <span class="row">
                <strong>{t('Plan {id}', { id: plan.id })}</strong>
                <StateBadge {plan} />
                {#if unplanned > 0}<Badge tone="warn">
                    {t('{parts} unplanned', { parts: unplanned })}
                  </Badge>{/if}
                <span class="grow muted small clip">{app.format.dateTime(plan.createdAt)}</span>
                {#if plan.summaries.every((job) => job.cost !== undefined)}
                  <strong class="number">
                    {app.format.money(sum(summariesNow(plan), (job) => job.cost!))}
                  </strong>
                {/if}
              </span>
              <span class="clip">{plan.orders.map(orderName).join(', ')}</span>
              <span class="clip muted small">{stockLine(plan)}</span>
            </a>
          {/each}
          {#if rows.length < total}<Button onclick={() => (limit += PAGE)}>
              {t('Show older plans')}
            </Button>{/if}
        </div>
      {/if}
    {/snippet}
  </Async>
</section>

<style>
  .list {
    gap: 8px;
    overflow: auto;
  }
  a {
    display: grid;
    flex: none;
    grid-template-columns: 100%;
    gap: 2px;
    padding: 10px 14px;
    outline-offset: -2px;
    color: inherit;
    text-decoration: none;
  }
  a:hover {
    border-color: var(--accent);
  }
</style>
