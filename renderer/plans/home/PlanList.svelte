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
  import { orderName } from '../cutting.ts';
  import { messages as shared } from '../messages.ts';
  import StateBadge from '../StateBadge.svelte';
  import { messages } from './messages.ts';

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

  function stockLine({ summaries }: PlanSummary): string {
    return summaries
      .map(
        ({ kind, stockPieces, materialName }) =>
          `${materialName}: ${t(shared.stockCount(kind, stockPieces))}`,
      )
      .join(' · ');
  }
</script>

<section class="column" aria-label={t(shared.allPlans)}>
  <div class="row">
    <Segmented
      label={t(messages.show)}
      bind:value={filter}
      options={(['everyPlan', 'inHand', 'done'] as const).map((value) => ({
        value,
        label: t(messages[value]),
      }))}
    />
  </div>
  <Async query={plans}>
    {#snippet children({ rows, total })}
      {#if total === 0}
        <Empty icon={Ruler} title={t(messages.noPlans)} text={t(messages.noPlansText)} />
      {:else}
        <div class="column list">
          {#each rows as plan (plan.id)}
            {@const unplanned = sum(plan.summaries, (job) => job.unplanned)}
            <a class="card" href="#/plans/{plan.id}">
              <span class="row">
                <strong>{t(shared.plan(plan.id))}</strong>
                <StateBadge {plan} />
                {#if unplanned > 0}<Badge tone="warn">{t(messages.unplanned(unplanned))}</Badge>{/if}
                <span class="grow muted small clip">{app.format.dateTime(plan.createdAt)}</span>
                {#if plan.summaries.every((job) => job.cost !== undefined)}
                  <strong class="number">{app.format.money(sum(plan.summaries, (job) => job.cost!))}</strong>
                {/if}
              </span>
              <span class="clip">{plan.orders.map(orderName).join(', ')}</span>
              <span class="clip muted small">{stockLine(plan)}</span>
            </a>
          {/each}
          {#if rows.length < total}<Button onclick={() => (limit += PAGE)}>{t(messages.older)}</Button>{/if}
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
